package dev.breather.runner.formula;

import java.util.stream.IntStream;

/** The functions that the JDK lacks. Outside its domain, each gives NaN. */
public final class SpecialFunctions {
  /** Beyond this, erf rounds to 1. */
  private static final double MAX_ERF_ARGUMENT = 6;

  private static final int ERF_TERMS = 18;

  /** exp(−s²) at the nodes s = 1/2, 1, 3/2, ... */
  private static final double[] GAUSSIAN =
      IntStream.rangeClosed(1, 13).mapToDouble(n -> StrictMath.exp(-n * n / 4.0)).toArray();

  private SpecialFunctions() {}

  public static double erf(double x) {
    double size = Math.abs(x);
    if (size >= 1) {
      return Math.copySign(size > MAX_ERF_ARGUMENT ? 1 : 1 - erfc(size), x);
    }
    // (2/√π) Σ (−1)ⁿ x²ⁿ⁺¹/(n! (2n + 1))
    double tail = 0;
    for (int n = ERF_TERMS; n > 0; n--) {
      tail = -x * x / n * (1.0 / (2 * n + 1) + tail);
    }
    return 2 / Math.sqrt(Math.PI) * (x + x * tail);
  }

  /**
   * (x/π) exp(−x²) ∫ exp(−s²)/(s² + x²) ds by the trapezoidal rule with step 1/2, less the share of
   * the poles at ±ix. The error is about exp(−4π²), for x below 2π.
   */
  private static double erfc(double x) {
    double sum = 0;
    for (int n = GAUSSIAN.length; n > 0; n--) {
      sum += GAUSSIAN[n - 1] / (n * n / 4.0 + x * x);
    }
    return StrictMath.exp(-x * x) * (x * sum + 0.5 / x) / Math.PI
        - 2 / StrictMath.expm1(4 * Math.PI * x);
  }

  static double asinh(double x) {
    double size = Math.abs(x);
    return Math.copySign(
        StrictMath.log1p(size + size * (size / (1 + StrictMath.hypot(1, size)))), x);
  }

  static double acosh(double x) {
    return asinh(Math.sqrt(x - 1) * Math.sqrt(x + 1));
  }

  static double atanh(double x) {
    return (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
  }
}
