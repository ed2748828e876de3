package dev.breather.runner.formula;

import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;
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

  /**
   * The derivatives of the three by m. The amplitude φ solves F(φ, m) = u, so it moves by
   * −dn·∂F/∂m. Within a quarter period ∂F/∂m = sn³·R_D(cn², 1, dn²)/6, and each half period adds
   * 2K′(m).
   */
  static Elliptic slopesInParameter(double u, double m) {
    Elliptic at = at(u, m);
    if (Double.isNaN(at.sn)) {
      return at;
    }
    double shifts = m == 1 ? 0 : Math.rint(u / (2 * quarterPeriod(m)));
    double sine = shifts % 2 == 0 ? at.sn : -at.sn;
    double slope =
        sine * sine * sine * CarlsonEllipticIntegral.rD(at.cn * at.cn, 1, at.dn * at.dn) / 6
            + (shifts == 0 ? 0 : 2 * shifts * quarterPeriodSlope(m));
    return new Elliptic(
        -at.cn * at.dn * slope,
        at.sn * at.dn * slope,
        m * at.sn * at.cn * slope - at.sn * at.sn / (2 * at.dn));
  }

  /** K′(m). */
  static double quarterPeriodSlope(double m) {
    return m >= 0 && m < 1 ? CarlsonEllipticIntegral.rD(0, 1, 1 - m) / 6 : Double.NaN;
  }

  /** K(m). */
  static double quarterPeriod(double m) {
    return m >= 0 && m < 1 ? LegendreEllipticIntegral.bigK(m) : Double.NaN;
  }
}
