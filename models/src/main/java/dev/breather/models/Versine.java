package dev.breather.models;

import java.util.Objects;

/**
 * Multiplies by 1 − cos εu, the slope of {@link SineRemainder}, without cancellation. With h half
 * the angle εu in [−π, π], it is 2 sin² h, and sin h = h − h³ P(h²).
 */
final class Versine {
  private Versine() {}

  static void multiply(double[] u, double[] v, int from, int to, double epsilon) {
    Objects.checkFromToIndex(from, to, Math.min(u.length, v.length));
    int done = SineRemainder.VECTORS ? VectorSineRemainder.versine(u, v, from, to, epsilon) : from;
    multiplyPlainly(u, v, done, to, epsilon);
  }

  static void multiplyPlainly(double[] u, double[] v, int from, int to, double epsilon) {
    for (int j = from; j < to; j++) {
      double x = epsilon * u[j];
      double sine =
          Math.abs(x) > SineRemainder.LARGEST_REDUCED ? StrictMath.sin(x / 2) : sineOfHalf(x);
      v[j] *= 2 * sine * sine;
    }
  }

  /** Up to its sign. */
  private static double sineOfHalf(double x) {
    double turns = Math.rint(x * (0.5 / Math.PI));
    double h = ((x - turns * SineRemainder.TURN_HIGH) - turns * SineRemainder.TURN_LOW) / 2;
    double s = h * h;
    double series = 0;
    for (int i = SineRemainder.P.length - 1; i >= 0; i--) {
      series = series * s + SineRemainder.P[i];
    }
    return h - h * s * series;
  }
}
