package dev.breather.runner.formula;

/** The functions that the JDK lacks. Outside its domain, each gives NaN. */
final class SpecialFunctions {
  private SpecialFunctions() {}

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
