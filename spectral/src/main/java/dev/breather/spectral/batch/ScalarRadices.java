package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Turns.COS_FIFTH;
import static dev.breather.spectral.batch.Turns.COS_TWO_FIFTHS;
import static dev.breather.spectral.batch.Turns.SIN_FIFTH;
import static dev.breather.spectral.batch.Turns.SIN_THIRD;
import static dev.breather.spectral.batch.Turns.SIN_TWO_FIFTHS;

/** {@link Radices}, one lane at a time and to the same bits. */
final class ScalarRadices {
  private ScalarRadices() {}

  static void radix2(double[] x, int[] steps, int e, double[] roots) {
    for (int i = 0; i < steps.length - 1; i += 2) {
      int j = steps[i];
      int root = steps[i + 1];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double cos = roots[root];
        double sin = roots[root + 1];
        double re = x[j + e + lane];
        double im = x[j + e + LANES + lane];
        double bRe = re * cos - im * sin;
        double bIm = Math.fma(re, sin, im * cos);
        double aRe = x[j + lane];
        double aIm = x[j + LANES + lane];
        x[j + lane] = aRe + bRe;
        x[j + LANES + lane] = aIm + bIm;
        x[j + e + lane] = aRe - bRe;
        x[j + e + LANES + lane] = aIm - bIm;
      }
    }
  }

  static void radix3(double[] x, int[] steps, int e, double[] roots) {
    for (int i = 0; i < steps.length - 1; i += 2) {
      int j = steps[i];
      int root = steps[i + 1];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double cos = roots[root];
        double sin = roots[root + 1];
        double re = x[j + e + lane];
        double im = x[j + e + LANES + lane];
        double bRe = re * cos - im * sin;
        double bIm = Math.fma(re, sin, im * cos);
        cos = roots[root + 2];
        sin = roots[root + 3];
        re = x[j + 2 * e + lane];
        im = x[j + 2 * e + LANES + lane];
        double cRe = re * cos - im * sin;
        double cIm = Math.fma(re, sin, im * cos);
        double aRe = x[j + lane];
        double aIm = x[j + LANES + lane];
        double sumRe = bRe + cRe;
        double sumIm = bIm + cIm;
        x[j + lane] = aRe + sumRe;
        x[j + LANES + lane] = aIm + sumIm;
        cos = -0.5;
        sin = SIN_THIRD;
        double evenRe = Math.fma(sumRe, cos, aRe);
        double evenIm = Math.fma(sumIm, cos, aIm);
        double oddRe = (bIm - cIm) * sin;
        double oddIm = (cRe - bRe) * sin;
        x[j + e + lane] = evenRe + oddRe;
        x[j + e + LANES + lane] = evenIm + oddIm;
        x[j + 2 * e + lane] = evenRe - oddRe;
        x[j + 2 * e + LANES + lane] = evenIm - oddIm;
      }
    }
  }

  static void radix4(double[] x, int[] steps, int e, double[] roots) {
    for (int i = 0; i < steps.length - 1; i += 2) {
      int j = steps[i];
      int root = steps[i + 1];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double cos = roots[root];
        double sin = roots[root + 1];
        double re = x[j + e + lane];
        double im = x[j + e + LANES + lane];
        double bRe = re * cos - im * sin;
        double bIm = Math.fma(re, sin, im * cos);
        cos = roots[root + 2];
        sin = roots[root + 3];
        re = x[j + 2 * e + lane];
        im = x[j + 2 * e + LANES + lane];
        double cRe = re * cos - im * sin;
        double cIm = Math.fma(re, sin, im * cos);
        cos = roots[root + 4];
        sin = roots[root + 5];
        re = x[j + 3 * e + lane];
        im = x[j + 3 * e + LANES + lane];
        double dRe = re * cos - im * sin;
        double dIm = Math.fma(re, sin, im * cos);
        double aRe = x[j + lane];
        double aIm = x[j + LANES + lane];
        double evenRe = aRe + cRe;
        double evenIm = aIm + cIm;
        double oddRe = bRe + dRe;
        double oddIm = bIm + dIm;
        x[j + lane] = evenRe + oddRe;
        x[j + LANES + lane] = evenIm + oddIm;
        x[j + 2 * e + lane] = evenRe - oddRe;
        x[j + 2 * e + LANES + lane] = evenIm - oddIm;
        evenRe = aRe - cRe;
        evenIm = aIm - cIm;
        oddRe = bIm - dIm;
        oddIm = dRe - bRe;
        x[j + e + lane] = evenRe + oddRe;
        x[j + e + LANES + lane] = evenIm + oddIm;
        x[j + 3 * e + lane] = evenRe - oddRe;
        x[j + 3 * e + LANES + lane] = evenIm - oddIm;
      }
    }
  }

  static void radix5(double[] x, int[] steps, int e, double[] roots) {
    for (int i = 0; i < steps.length - 1; i += 2) {
      int j = steps[i];
      int root = steps[i + 1];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double cos = roots[root];
        double sin = roots[root + 1];
        double re = x[j + e + lane];
        double im = x[j + e + LANES + lane];
        double bRe = re * cos - im * sin;
        double bIm = Math.fma(re, sin, im * cos);
        cos = roots[root + 2];
        sin = roots[root + 3];
        re = x[j + 2 * e + lane];
        im = x[j + 2 * e + LANES + lane];
        double cRe = re * cos - im * sin;
        double cIm = Math.fma(re, sin, im * cos);
        cos = roots[root + 4];
        sin = roots[root + 5];
        re = x[j + 3 * e + lane];
        im = x[j + 3 * e + LANES + lane];
        double dRe = re * cos - im * sin;
        double dIm = Math.fma(re, sin, im * cos);
        cos = roots[root + 6];
        sin = roots[root + 7];
        re = x[j + 4 * e + lane];
        im = x[j + 4 * e + LANES + lane];
        double fRe = re * cos - im * sin;
        double fIm = Math.fma(re, sin, im * cos);
        double aRe = x[j + lane];
        double aIm = x[j + LANES + lane];
        double outerRe = bRe + fRe;
        double outerIm = bIm + fIm;
        double innerRe = cRe + dRe;
        double innerIm = cIm + dIm;
        double outerOddRe = bIm - fIm;
        double outerOddIm = fRe - bRe;
        double innerOddRe = cIm - dIm;
        double innerOddIm = dRe - cRe;
        x[j + lane] = aRe + (outerRe + innerRe);
        x[j + LANES + lane] = aIm + (outerIm + innerIm);
        cos = COS_FIFTH;
        sin = SIN_FIFTH;
        double cos2 = COS_TWO_FIFTHS;
        double sin2 = SIN_TWO_FIFTHS;
        double evenRe = Math.fma(outerRe, cos, Math.fma(innerRe, cos2, aRe));
        double evenIm = Math.fma(outerIm, cos, Math.fma(innerIm, cos2, aIm));
        re = Math.fma(outerOddRe, sin, innerOddRe * sin2);
        im = Math.fma(outerOddIm, sin, innerOddIm * sin2);
        x[j + e + lane] = evenRe + re;
        x[j + e + LANES + lane] = evenIm + im;
        x[j + 4 * e + lane] = evenRe - re;
        x[j + 4 * e + LANES + lane] = evenIm - im;
        evenRe = Math.fma(outerRe, cos2, Math.fma(innerRe, cos, aRe));
        evenIm = Math.fma(outerIm, cos2, Math.fma(innerIm, cos, aIm));
        re = outerOddRe * sin2 - innerOddRe * sin;
        im = outerOddIm * sin2 - innerOddIm * sin;
        x[j + 2 * e + lane] = evenRe + re;
        x[j + 2 * e + LANES + lane] = evenIm + im;
        x[j + 3 * e + lane] = evenRe - re;
        x[j + 3 * e + LANES + lane] = evenIm - im;
      }
    }
  }
}
