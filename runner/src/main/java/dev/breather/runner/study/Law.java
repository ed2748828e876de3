package dev.breather.runner.study;

import dev.breather.runner.text.Numbers;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A fitted power law for the error of one method.
 *
 * @param exponents by the name of the step, the points or a parameter
 * @param cells how many cells it was fitted to
 * @param checked whether observed orders showed these cells to be asymptotic
 */
public record Law(String method, Map<String, Double> exponents, int cells, boolean checked) {
  /** As in "error ~ step^1.00 epsilon^1.93". */
  public String formula() {
    return "error ~ "
        + exponents.entrySet().stream()
            .map(entry -> entry.getKey() + "^" + Numbers.fixed(entry.getValue(), 2))
            .collect(Collectors.joining(" "));
  }

  public String basis() {
    return checked
        ? cells + " asymptotic cells"
        : cells + " cells; sweep the step to check that they are asymptotic";
  }
}
