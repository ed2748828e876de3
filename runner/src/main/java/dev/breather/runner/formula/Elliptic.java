package dev.breather.runner.formula;

import org.hipparchus.special.elliptic.jacobi.CopolarN;
import org.hipparchus.special.elliptic.jacobi.JacobiEllipticBuilder;
import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;

/** The Jacobi elliptic functions at one argument, for a parameter m = k² from 0 to 1. */
record Elliptic(double sn, double cn, double dn) {
  static Elliptic at(double u, double m) {
    if (!(m >= 0 && m <= 1 && Double.isFinite(u))) {
      return new Elliptic(Double.NaN, Double.NaN, Double.NaN);
    }
    if (m == 1) {
      return new Elliptic(StrictMath.tanh(u), 1 / StrictMath.cosh(u), 1 / StrictMath.cosh(u));
    }
    // Near m = 0 and m = 1, Hipparchus uses expansions that hold only for small u.
    double halfPeriod = 2 * quarterPeriod(m);
    double shifts = Math.rint(u / halfPeriod);
    double sign = shifts % 2 == 0 ? 1 : -1;
    CopolarN values = JacobiEllipticBuilder.build(m).valuesN(u - shifts * halfPeriod);
    // Near its extremes, sn is known better through cn.
    double sn =
        Math.abs(values.cn()) < 0.5
            ? Math.copySign(Math.sqrt(1 - values.cn() * values.cn()), values.sn())
            : values.sn();
    return new Elliptic(
        sign * sn, sign * values.cn(), Math.sqrt(1 - m + m * values.cn() * values.cn()));
  }

  /** K(m). */
  static double quarterPeriod(double m) {
    return m >= 0 && m < 1 ? LegendreEllipticIntegral.bigK(m) : Double.NaN;
  }
}
