package dev.breather.runner.observe;

import dev.breather.runner.formula.Point;

/** The first place along x at which a formula changes its sign. */
final class Crossing implements ReductionEvaluator {
  /** A value below this share of the largest is rounding, and has no sign. */
  private static final double ROUNDING = 1e-13;

  /** A value above this share is no tail that fades into rounding. */
  private static final double CLEAR = 1e-8;

  private static final int MAX_TRIES = 100;

  private final Interpolant interpolant;
  private final boolean periodic;
  private final double[] positions;
  private final double[] values;

  Crossing(Interpolant interpolant, boolean periodic) {
    this.interpolant = interpolant;
    this.periodic = periodic;
    positions = interpolant.nodes(0).positions;
    values = new double[positions.length];
  }

  @Override
  public double read(Point known) {
    interpolant.load(known);
    interpolant.line(values);
    double largest = 0;
    for (double value : values) {
      if (Math.abs(value) > largest && Double.isFinite(value)) {
        largest = Math.abs(value);
      }
    }
    // A ring has no wall, so a zero at its seam counts, though the other sign lies beyond it.
    if (periodic
        && Math.abs(values[0]) <= ROUNDING * largest
        && Math.abs(values[1]) > CLEAR * largest
        && (Math.abs(values[values.length - 1]) > CLEAR * largest
            || values[1] * values[values.length - 2] < 0)) {
      return positions[0];
    }
    int before = -1;
    for (int node = 0; node < values.length; node++) {
      if (!Double.isFinite(values[node])) {
        before = -1;
      } else if (Math.abs(values[node]) > ROUNDING * largest) {
        if (before >= 0 && (values[before] > 0) != (values[node] > 0)) {
          return root(before, node);
        }
        before = node;
      }
    }
    return Double.NaN;
  }

  /**
   * False position in the form of Anderson and Björck, which shrinks the value at an end that
   * stays.
   */
  private double root(int left, int right) {
    double kept = positions[left];
    double atKept = values[left];
    double latest = positions[right];
    double atLatest = values[right];
    double precision = 2 * Math.ulp(Math.max(Math.abs(kept), Math.abs(latest)));
    double rounding = Math.ulp(Math.abs(atKept) + Math.abs(atLatest));
    for (int i = 0; i < MAX_TRIES && Math.abs(latest - kept) > precision; i++) {
      double next = latest - (latest - kept) * (atLatest / (atLatest - atKept));
      if (Math.abs(next - latest) <= precision) {
        return next;
      }
      interpolant.fix(0, next);
      double value = interpolant.value();
      if (!(Math.abs(value) > rounding)) {
        return Double.isNaN(value) ? value : next;
      }
      if ((value > 0) == (atLatest > 0)) {
        double shrink = 1 - value / atLatest;
        atKept *= shrink > 0.1 ? shrink : 0.5;
      } else {
        kept = latest;
        atKept = atLatest;
      }
      latest = next;
      atLatest = value;
    }
    return latest;
  }
}
