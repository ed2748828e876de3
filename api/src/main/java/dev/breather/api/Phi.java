package dev.breather.api;

/**
 * The φ-functions on the imaginary axis, where the linear part has its eigenvalues: φ₀(z) = eᶻ and
 * φₖ(z) = 1/k! + z φₖ₊₁(z). They are accurate to a few roundings for every argument, 0 included.
 *
 * <p>With θ = τω, the force g·(s/τ)ᵏ⁻¹/(k − 1)! at the time s into a step adds {@code τ·real(k,
 * θ)·g} to p and {@code τ²·real(k + 1, θ)·g} to q. They are slow: fill tables before stepping.
 */
public final class Phi {
  /** Above this, the factorial of the index leaves the range of a double. */
  private static final int MAX_INDEX = 170;

  private static final int SERIES_TERMS = 16;

  private Phi() {}

  /**
   * Re φₖ(iθ) = Σ (−θ²)ʲ/(2j + k)!. It is cos θ for k = 0, and sinc θ for k = 1.
   *
   * @throws IllegalArgumentException unless k is from 0 to 170
   */
  public static double real(int k, double theta) {
    requireIndex(k);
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
    // The recurrence cancels for small θ, and the series once its terms grow, near θ = k.
    boolean low = k <= 4;
    if (Math.abs(theta) > (low ? 2 : k)) {
      return (1 / factorial(k - 2) - real(k - 2, theta)) / (theta * theta);
    }
    double sum = 1;
    for (int j = low ? 13 : 13 + k; j > 0; j--) {
      sum = 1 - sum * theta * theta / ((2 * j + k) * (2 * j + k - 1));
    }
    return sum / factorial(k);
  }

  /** Im φₖ(iθ) = θ Re φₖ₊₁(iθ). To divide it by ω, which may be 0, use the right-hand side. */
  public static double imaginary(int k, double theta) {
    requireIndex(k);
    return theta * real(k + 1, theta);
  }

  /**
   * What takes the place of {@link #real} under constant damping, with δ = τγ: the lower right
   * entry of φₖ(Z), where Z has the rows (0, 1) and (−θ², −δ). Its error is a few roundings of θ
   * and δ.
   *
   * @throws IllegalArgumentException unless k is from 0 to 170
   */
  public static double damped(int k, double theta, double delta) {
    if (delta == 0) {
      return real(k, theta);
    }
    requireIndex(k);
    int halvings = Math.max(0, Math.getExponent(Math.abs(theta) + Math.abs(delta)) + 2);
    double x = Math.scalb(theta, -halvings);
    double y = Math.scalb(delta, -halvings);
    double[] values = dampedSeries(Math.max(2, k), x * x, y);
    for (int i = 0; i < halvings; i++) {
      doubleArgument(values, x * x, y);
      x *= 2;
      y *= 2;
    }
    return values[k];
  }

  /** All indices up to the highest, for |θ| + |δ| under 1/2. */
  private static double[] dampedSeries(int highest, double thetaSquared, double delta) {
    double[] values = new double[highest + 1];
    // The recurrence Rₖ = 1/k! − δRₖ₊₁ − θ²Rₖ₊₂, run downwards from 0, sums the series of k!·Rₖ.
    double next = 0;
    double afterNext = 0;
    for (int k = highest + SERIES_TERMS; k >= 0; k--) {
      double scaled = 1 - (delta * next + thetaSquared * afterNext / (k + 2)) / (k + 1);
      afterNext = next;
      next = scaled;
      if (k <= highest) {
        values[k] = scaled / factorial(k);
      }
    }
    return values;
  }

  /** 2ᵏφₖ(2Z) = exp(Z)φₖ(Z) + Σ φⱼ(Z)/(k − j)!, whose upper right entries are the Rₖ₊₁. */
  private static void doubleArgument(double[] values, double thetaSquared, double delta) {
    double upperLeft = 1 - thetaSquared * values[2];
    for (int k = values.length - 1; k > 0; k--) {
      double sum = upperLeft * values[k] + values[1] * values[k - 1];
      for (int j = 2; j <= k; j++) {
        sum += values[j] / factorial(k - j);
      }
      values[k] = Math.scalb(sum, -k);
    }
    values[0] = 1 - 2 * delta * values[1] - 4 * thetaSquared * values[2];
  }

  private static void requireIndex(int k) {
    if (k < 0 || k > MAX_INDEX) {
      throw new IllegalArgumentException(
          "a phi-function needs an index from 0 to " + MAX_INDEX + ", not " + k);
    }
  }

  static double factorial(int k) {
    return k < 2 ? 1 : k * factorial(k - 1);
  }
}
