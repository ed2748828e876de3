package dev.breather.models;

import java.util.Objects;

/**
 * Evaluates u − sin(εu)/ε without cancellation. With x = εu and r the same angle in [−π, π], it is
 * ((x − r) + (r − sin r))/ε, and r − sin r = r³ P(r²).
 */
final class SineRemainder {
  /** P for |r| ≤ π: the Taylor series after Chebyshev economisation, good to a relative 1e-17. */
  static final double[] P = {
    0.16666666666666666, -0.008333333333333321, 0.00019841269841265713, -2.755731922345144e-06,
    2.5052108350291104e-08, -1.6059042508232287e-10, 7.647133133436833e-13, -2.811020410584094e-15,
    8.182825861938275e-18, -1.774666669587794e-20
  };

  /** 2π in two parts; the first has 30 bits, so its product with a count of turns is exact. */
  static final double TURN_HIGH = 6.283185303211212;

  static final double TURN_LOW = 3.968374318722162e-09;
  static final double LARGEST_REDUCED = 1e7;

  /** Adding and subtracting this rounds to a whole number. */
  static final double ROUNDER = 0x1.8p52;

  /** With two lanes the JIT cannot compare vectors, and does as well on the plain loop. */
  static final boolean VECTORS = ModelVectors.isUsable() && VectorSineRemainder.LANES > 2;

  private SineRemainder() {}

  static void apply(double[] u, int from, int to, double epsilon) {
    Objects.checkFromToIndex(from, to, u.length);
    int done = VECTORS ? VectorSineRemainder.small(u, from, to, epsilon) : from;
    if (VECTORS && done < to) {
      done = VectorSineRemainder.reduced(u, done, to, epsilon);
    }
    if (done < to) {
      applyPlainly(u, done, to, epsilon);
    }
  }

  static void applyPlainly(double[] u, int from, int to, double epsilon) {
    if (anyAbove(u, from, to, LARGEST_REDUCED / epsilon)) {
      withHugeArguments(u, from, to, epsilon);
    } else {
      reduced(u, from, to, epsilon);
    }
  }

  private static boolean anyAbove(double[] u, int from, int to, double limit) {
    for (int j = from; j < to; j++) {
      if (Math.abs(u[j]) > limit) {
        return true;
      }
    }
    return false;
  }

  private static void withHugeArguments(double[] u, int from, int to, double epsilon) {
    for (int j = from; j < to; j++) {
      if (Math.abs(epsilon * u[j]) > LARGEST_REDUCED) {
        u[j] -= StrictMath.sin(epsilon * u[j]) / epsilon;
      } else {
        reduced(u, j, j + 1, epsilon);
      }
    }
  }

  /** No branch and no call, so that the JIT vectorises it. */
  private static void reduced(double[] u, int from, int to, double epsilon) {
    double inverse = 1 / epsilon;
    double c0 = P[0], c1 = P[1], c2 = P[2], c3 = P[3], c4 = P[4];
    double c5 = P[5], c6 = P[6], c7 = P[7], c8 = P[8], c9 = P[9];
    for (int j = from; j < to; j++) {
      double x = epsilon * u[j];
      double turns = (x * (0.5 / Math.PI) + ROUNDER) - ROUNDER;
      double r = (x - turns * TURN_HIGH) - turns * TURN_LOW;
      double s = r * r;
      double tail = c5 + s * (c6 + s * (c7 + s * (c8 + s * c9)));
      double series = c0 + s * (c1 + s * (c2 + s * (c3 + s * (c4 + s * tail))));
      u[j] = ((x - r) + r * s * series) * inverse;
    }
  }
}
