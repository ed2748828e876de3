package dev.breather.integrators;

/**
 * The φ-functions on the imaginary axis: φ₀(z) = eᶻ and φₖ(z) = 1/k! + z φₖ₊₁(z). Their real parts
 * say everything, since Im φₖ(iθ) = θ Re φₖ₊₁(iθ).
 */
final class Phi {
  /** Above this the recurrence loses under a digit, and below it so does the series. */
  static final double SERIES_LIMIT = 2;

  private static final int SERIES_TERMS = 13;

  private Phi() {}

  /** Re φₖ(iθ) = Σ (−θ²)ʲ/(2j + k)!, for k from 0 to 4. */
  static double real(int k, double theta) {
    if (k == 0) {
      return StrictMath.cos(theta);
    }
    if (k == 1) {
      return theta == 0 ? 1 : StrictMath.sin(theta) / theta;
    }
    if (k == 2) {
      double half = real(1, theta / 2);
      return half * half / 2;
    }
    if (Math.abs(theta) > SERIES_LIMIT) {
      return (1 / factorial(k - 2) - real(k - 2, theta)) / (theta * theta);
    }
    double sum = 1;
    for (int j = SERIES_TERMS; j > 0; j--) {
      sum = 1 - sum * theta * theta / ((2 * j + k) * (2 * j + k - 1));
    }
    return sum / factorial(k);
  }

  private static double factorial(int k) {
    return k < 2 ? 1 : k * factorial(k - 1);
  }
}
