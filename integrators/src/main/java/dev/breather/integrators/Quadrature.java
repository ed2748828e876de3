package dev.breather.integrators;

import dev.breather.api.Splitting;
import java.util.Arrays;

/** A symmetric quadrature rule on [0, 1], as the weights of a splitting that kicks at its nodes. */
final class Quadrature {
  /** Newton's method has converged long before. */
  private static final int ITERATIONS = 12;

  /** The lengths of the parts into which the nodes cut the interval. */
  final double[] gaps;

  final double[] weights;

  /** Only the first half of each list is read, so that the palindromes are exact. */
  private Quadrature(double[] ends, double[] weights) {
    double[] head = new double[(ends.length - 2) / 2];
    Arrays.setAll(head, i -> ends[i + 1] - ends[i]);
    gaps = Splitting.palindrome(ends.length - 1, head);
    this.weights =
        Splitting.palindrome(weights.length, Arrays.copyOf(weights, (weights.length - 1) / 2));
  }

  /** The n zeros of the Legendre polynomial Pₙ. */
  static Quadrature gauss(int n) {
    double[] ends = new double[n + 2];
    double[] weights = new double[n];
    for (int i = 0; i < n; i++) {
      double x = StrictMath.cos(Math.PI * (i + 0.75) / (n + 0.5));
      for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        x -= legendre(n, x) * (1 - x * x) / scaledSlope(n, x);
      }
      ends[i + 1] = (1 - x) / 2;
      weights[i] = (1 - x * x) / (scaledSlope(n, x) * scaledSlope(n, x));
    }
    ends[n + 1] = 1;
    return new Quadrature(ends, weights);
  }

  /** The n + 1 zeros of (1 − x²)Pₙ′, whose slope is −n(n + 1)Pₙ. */
  static Quadrature lobatto(int n) {
    double[] ends = new double[n + 1];
    double[] weights = new double[n + 1];
    for (int i = 0; i <= n; i++) {
      double x = StrictMath.cos(Math.PI * i / n);
      for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        x += scaledSlope(n, x) / (n * (n + 1) * legendre(n, x));
      }
      ends[i] = (1 - x) / 2;
      weights[i] = 1 / (n * (n + 1) * legendre(n, x) * legendre(n, x));
    }
    return new Quadrature(ends, weights);
  }

  /** (1 − x²)Pₙ′(x). */
  private static double scaledSlope(int n, double x) {
    return n * (legendre(n - 1, x) - x * legendre(n, x));
  }

  private static double legendre(int n, double x) {
    double previous = 0;
    double current = 1;
    for (int m = 0; m < n; m++) {
      double next = ((2 * m + 1) * x * current - m * previous) / (m + 1);
      previous = current;
      current = next;
    }
    return current;
  }
}
