package dev.breather.integrators.implicit;

import dev.breather.api.StepTooLargeException;

/**
 * Solves x = f(x) down to rounding. Stopping at a tolerance would leave an error of the same sign
 * in every step, and the energy would drift.
 */
final class FixedPoint {
  private static final int MAX_ITERATIONS = 200;

  /** Changes relative to the size of the solution: too small to matter, even summed over a run. */
  private static final double NEGLIGIBLE = 1e-18;

  /** Below this, a change that does not shrink is rounding. */
  private static final double ROUNDING = 2e-15;

  /** A force that loses digits stalls higher up. That is believed only after PATIENCE tries. */
  private static final double MAX_NOISE = 1e-12;

  private static final int PATIENCE = 8;

  /** The map f. */
  @FunctionalInterface
  interface Update {
    /** Writes f(x) to {@code next}. */
    void apply(double[][] x, double[][] next);
  }

  private final Update update;
  private double[][] current;
  private double[][] next;

  /** For an unknown x of several arrays of positions. */
  FixedPoint(int arrays, int size, Update update) {
    this.update = update;
    current = new double[arrays][size];
    next = new double[arrays][size];
  }

  /** Where the first guess goes, before each {@link #solve}. */
  double[][] guess() {
    return current;
  }

  /** Iterates for the step from (q, p). The last call of the update was at the solution. */
  void solve(double[] q, double[] p, double step) {
    double start = Math.max(largest(q), Math.abs(step) * largest(p));
    double least = Double.POSITIVE_INFINITY;
    int stalls = 0;
    for (int i = 0; i < MAX_ITERATIONS && stalls < PATIENCE; i++) {
      double change = iterate();
      if (!Double.isFinite(change)) {
        throw new StepTooLargeException("the iteration did not converge to finite values");
      }
      double size = Math.max(start, largest(current[current.length - 1]));
      stalls = change < least ? 0 : stalls + 1;
      least = Math.min(least, change);
      double accepted = stalls == 0 ? NEGLIGIBLE : stalls < PATIENCE ? ROUNDING : MAX_NOISE;
      if (change <= accepted * size) {
        return;
      }
    }
    throw new StepTooLargeException("the iteration did not converge");
  }

  private double iterate() {
    update.apply(current, next);
    double change = 0;
    for (int i = 0; i < current.length; i++) {
      for (int k = 0; k < current[i].length; k++) {
        change = Math.max(change, Math.abs(next[i][k] - current[i][k]));
      }
    }
    double[][] spare = current;
    current = next;
    next = spare;
    return change;
  }

  private static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
