package dev.breather.runner.formula;

/** J₀ and J₁, to a few units in the last place of the height of their oscillation. */
final class Bessel {
  /** Up to here the terms of the power series fall from the first, so little cancels. */
  private static final double MAX_SERIES = 2;

  /** From here on, the smallest term of Hankel's expansion, about exp(−2x), is below rounding. */
  private static final double MAX_RECURRENCE = 20;

  private static final int SERIES_TERMS = 13;
  private static final int EXTRA_ORDERS = 40;

  private Bessel() {}

  static double j0(double x) {
    return at(0, Math.abs(x));
  }

  static double j1(double x) {
    return Math.signum(x) * at(1, Math.abs(x));
  }

  private static double at(int order, double x) {
    if (x <= MAX_SERIES) {
      return series(order, x);
    }
    if (x <= MAX_RECURRENCE) {
      return recurrence(order, x);
    }
    return x == Double.POSITIVE_INFINITY ? 0 : hankel(order, x);
  }

  /** Jₙ = (x/2)ⁿ Σ (−x²/4)ᵏ/(k! (k + n)!). */
  private static double series(int order, double x) {
    double sum = 1;
    for (int k = SERIES_TERMS; k > 0; k--) {
      sum = 1 - sum * x * x / (4 * k * (k + order));
    }
    return order == 0 ? sum : sum * x / 2;
  }

  /** Miller's method: Jₙ₋₁ = (2n/x) Jₙ − Jₙ₊₁ downwards, scaled by J₀ + 2J₂ + 2J₄ + ... = 1. */
  private static double recurrence(int order, double x) {
    double odd = 0;
    double even = 1;
    double sum = 0;
    for (int n = 2 * (int) ((x + EXTRA_ORDERS) / 2); n > 0; n -= 2) {
      sum += 2 * even;
      odd = 2 * n * even / x - odd;
      even = 2 * (n - 1) * odd / x - even;
    }
    return (order == 0 ? even : odd) / (sum + even);
  }

  /** Jₙ = sqrt(2/πx) (P cos χ − Q sin χ), with χ = x − (2n + 1)π/4. */
  private static double hankel(int order, double x) {
    double p = 0;
    double q = 0;
    double term = 1;
    for (int k = 1; Math.abs(term) > 1e-17; k += 2) {
      term *= growth(order, k) / x;
      q += term;
      term *= -growth(order, k + 1) / x;
      p += term;
    }
    // The addition theorems keep the phase, which subtracting π/4 from a large x would lose.
    double plus = StrictMath.sin(x) + StrictMath.cos(x);
    double minus = StrictMath.sin(x) - StrictMath.cos(x);
    double wave = order == 0 ? plus + (p * plus - q * minus) : minus + (p * minus + q * plus);
    return wave / (Math.sqrt(Math.PI) * Math.sqrt(x));
  }

  private static double growth(int order, int k) {
    return (4.0 * order * order - (2 * k - 1) * (2 * k - 1)) / (8 * k);
  }
}
