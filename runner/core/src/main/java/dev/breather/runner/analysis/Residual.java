package dev.breather.runner.analysis;

/** V(b) − V(a) − ∫ force, at one entry of a probe and one time. It is 0 for a true potential. */
record Residual(Probe probe, int entry, double t) {
  /** The outer nodes of Gauss's rule with three points, in widths from the middle. */
  private static final double NODE = Math.sqrt(0.15);

  private static final int WIDENINGS = 20;
  private static final int HALVINGS = 60;

  /** A jump within this many last digits of u or V is in every potential. */
  private static final double LAST_DIGITS = 16;

  private double over(double a, double b) {
    double width = b - a;
    double middle = a + width / 2;
    double outer = force(middle - NODE * width) + force(middle + NODE * width);
    return potential(b) - potential(a) - width * (5 * outer + 8 * force(middle)) / 18;
  }

  /** Its size on the better side of u; infinite if it is undefined on both. */
  double leastBeside(double u, double width) {
    return Math.min(size(over(u, u + width)), size(over(u - width, u)));
  }

  private static double size(double value) {
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.abs(value);
  }

  /**
   * The rounding of V near u. Where terms cancel, as in 1 − cos u, V is a staircase. A wrong
   * potential is smooth, or has a step here and there, so this looks for steps in two neighbouring
   * intervals.
   */
  double rounding(double u, double firstWidth) {
    double least = Double.isFinite(potential(u)) ? LAST_DIGITS * Math.ulp(potential(u)) : 0;
    double width = Math.copySign(firstWidth, u);
    for (int n = 0; n < WIDENINGS; n++) {
      double step = Math.min(step(u, u + width), step(u + width, u + 2 * width));
      if (step > 0) {
        return Math.max(least, step);
      }
      width *= 4;
    }
    return least;
  }

  private double step(double a, double b) {
    return Math.max(step(a, b, 1), step(a, b, -1));
  }

  /** Halves the interval towards a jump of this sign, and returns its height, or 0. */
  private double step(double from, double to, int sign) {
    double a = from;
    double b = to;
    for (int n = 0; n < HALVINGS; n++) {
      double middle = a + (b - a) / 2;
      if (sign * over(a, middle) > sign * over(middle, b)) {
        b = middle;
      } else {
        a = middle;
      }
    }
    double jump = Math.abs(potential(b) - potential(a));
    double spacing = Math.max(Math.abs(b - a), Math.ulp(a));
    double slope = Math.abs(potential(a + 1e6 * spacing) - potential(a)) / 1e6;
    return jump > LAST_DIGITS * (Math.ulp(potential(a)) + slope) ? jump : 0;
  }

  private double force(double u) {
    return probe.force(entry, u, t);
  }

  private double potential(double u) {
    return probe.potential(entry, u, t);
  }
}
