package dev.breather.runner.problem;

import java.math.BigDecimal;

/**
 * The times of {@link Stretch#after} for one start and step, at a hundredth of the cost. Each
 * decimal number is held as a double and what that leaves out.
 */
public final class Multiples {
  private final double start;
  private final double step;
  private final double startRest;
  private final double stepRest;

  public Multiples(double start, double step) {
    this.start = start;
    this.step = step;
    startRest = rest(start);
    stepRest = rest(step);
  }

  private static double rest(double value) {
    return BigDecimal.valueOf(value).subtract(new BigDecimal(value)).doubleValue();
  }

  /** start + count · step. */
  public double at(long count) {
    double factor = (double) count;
    double product = factor * step;
    double sum = start + product;
    if (Math.abs(sum) < 1e-3 * Math.abs(start)) {
      // Too many digits cancel.
      return Stretch.after(start, count, step);
    }
    double taken = sum - start;
    double lost = (start - (sum - taken)) + (product - taken);
    return sum + (lost + Math.fma(factor, step, -product) + factor * stepRest + startRest);
  }
}
