package dev.breather.runner.problem;

import java.math.BigDecimal;

/**
 * A part of a {@link Clock} with equal steps.
 *
 * @param first the number of steps before it
 * @param opensAtSwitch whether the force jumps or bends at its start
 * @param closesAtSwitch the same, at its end
 */
public record Stretch(
    double start,
    double end,
    double step,
    long first,
    long steps,
    boolean opensAtSwitch,
    boolean closesAtSwitch) {
  /** A switch is known only to rounding, so the force is read this many ulps inside. */
  private static final double INSET = 64;

  /** The number of steps up to its end. */
  public long last() {
    return first + steps;
  }

  /** The earliest time at which the force is still the one of this stretch. */
  public double earliest() {
    return (start < end ? opensAtSwitch : closesAtSwitch)
        ? Math.min(start, end) + inset()
        : Double.NEGATIVE_INFINITY;
  }

  /** The latest such time. */
  public double latest() {
    return (start < end ? closesAtSwitch : opensAtSwitch)
        ? Math.max(start, end) - inset()
        : Double.POSITIVE_INFINITY;
  }

  /** How far inside a switch the force is read. */
  public double inset() {
    return Math.min(
        Math.abs(end - start) / 4, INSET * Math.ulp(Math.max(Math.abs(start), Math.abs(end))));
  }

  double time(long n) {
    return n == last() ? end : after(start, n - first, step);
  }

  /** start + count · step in decimal arithmetic, so that three steps of 0.1 give 0.3. */
  public static double after(double start, long count, double step) {
    return BigDecimal.valueOf(step)
        .multiply(BigDecimal.valueOf(count))
        .add(BigDecimal.valueOf(start))
        .doubleValue();
  }
}
