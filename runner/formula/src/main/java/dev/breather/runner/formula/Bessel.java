package dev.breather.runner.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** J₀ and J₁, to a few units in the last place of the height of their oscillation. */
final class Bessel {
  /** Up to here the terms of the power series fall from the first, so little cancels. */
  private static final double MAX_SERIES = 2;

  /** From here on, the smallest term of Hankel's expansion, about exp(−2x), is below rounding. */
  private static final int MAX_TAYLOR = 20;

  private static final int SERIES_TERMS = 13;
  private static final int TAYLOR_TERMS = 18;
  private static final int EXACT_TERMS = 60;

  /** The Taylor coefficients of J₀ about 1, 2, 3, ... */
  private static final double[][] TAYLOR =
      IntStream.rangeClosed(1, MAX_TAYLOR).mapToObj(Bessel::coefficients).toArray(double[][]::new);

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
    if (x <= MAX_TAYLOR) {
      return taylor(order, x);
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

  /** The same series in 34 digits, of which cancellation takes up to 8. */
  private static double exactSeries(int order, int x) {
    BigDecimal term = BigDecimal.valueOf(order == 0 ? 1 : x / 2.0);
    BigDecimal sum = term;
    for (long k = 1; k <= EXACT_TERMS; k++) {
      term =
          term.multiply(BigDecimal.valueOf((long) -x * x))
              .divide(BigDecimal.valueOf(4 * k * (k + order)), MathContext.DECIMAL128);
      sum = sum.add(term, MathContext.DECIMAL128);
    }
    return sum.doubleValue();
  }

  /** From J₀′ = −J₁ and x y″ + y′ + x y = 0. */
  private static double[] coefficients(int centre) {
    double[] c = new double[TAYLOR_TERMS];
    c[0] = exactSeries(0, centre);
    c[1] = -exactSeries(1, centre);
    for (int k = 1; k + 1 < c.length; k++) {
      double earlier = k > 1 ? c[k - 2] : 0;
      c[k + 1] = -(k * k * c[k] + centre * c[k - 1] + earlier) / (centre * k * (k + 1));
    }
    return c;
  }

  /** About the nearest whole number. */
  private static double taylor(int order, double x) {
    int centre = (int) Math.rint(x);
    double[] c = TAYLOR[centre - 1];
    double sum = 0;
    for (int k = c.length - 1; k >= order; k--) {
      sum = sum * (x - centre) + (order == 0 ? c[k] : -k * c[k]);
    }
    return sum;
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
