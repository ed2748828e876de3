package dev.breather.runner.study;

import dev.breather.runner.problem.Interval;
import dev.breather.runner.text.Numbers;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A power law for the error of one method.
 *
 * @param exponents by the name of the step, the points or a parameter
 * @param ranges where it was fitted, by the name of each swept parameter
 * @param cells how many cells it was fitted to
 * @param checked whether observed orders showed these cells to be asymptotic
 * @param misfit the largest factor by which it misses one of them
 */
public record Law(
    String method,
    Map<String, Double> exponents,
    Map<String, Interval> ranges,
    int cells,
    boolean checked,
    double misfit) {
  /** Whether the errors scatter too widely for it to be more than a trend. */
  public boolean isRough() {
    return misfit > Regimes.MAX_MISFIT;
  }

  /** As in "error ~ step^1.00 epsilon^1.93". */
  public String formula() {
    return "error ~ "
        + exponents.entrySet().stream()
            .map(entry -> entry.getKey() + "^" + Numbers.fixed(entry.getValue(), 2))
            .collect(Collectors.joining(" "));
  }
}
