package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

/** {@link Radices}, one lane at a time and to the same bits. */
final class ScalarRadices {
  static final double COS_THIRD = -0.5;
  static final double SIN_THIRD = Turns.sin(1, 3);
  static final double COS_FIFTH = Turns.cos(1, 5);
  static final double SIN_FIFTH = Turns.sin(1, 5);
  static final double COS_TWO_FIFTHS = Turns.cos(2, 5);
  static final double SIN_TWO_FIFTHS = Turns.sin(2, 5);
  static final double SIN_FOUR_FIFTHS = Turns.sin(4, 5);

  private ScalarRadices() {}

  static void pass(int radix, double[] x, int start, int[] rows, double[] roots, boolean turns) {
    for (int i = 0; i < rows.length; i += radix) {
      for (int j = i + 1; j < i + radix && turns; j++) {
        turn(x, start + rows[j], roots[2 * j], roots[2 * j + 1]);
      }
      switch (radix) {
        case 2 -> radix2(x, start, rows, i);
        case 3 -> radix3(x, start, rows, i);
        case 4 -> radix4(x, start, rows, i);
        default -> radix5(x, start, rows, i);
      }
    }
  }

  static void turn(double[] x, int row, double cos, double sin) {
    for (int j = row; j < row + LANES; j++) {
      double re = x[j];
      double im = x[j + LANES];
      x[j] = re * cos - im * sin;
      x[j + LANES] = Math.fma(re, sin, im * cos);
    }
  }

  private static void radix2(double[] x, int start, int[] rows, int i) {
    for (int lane = start; lane < start + LANES; lane++) {
      int a = lane + rows[i];
      int b = lane + rows[i + 1];
      double aRe = x[a];
      double aIm = x[a + LANES];
      double bRe = x[b];
      double bIm = x[b + LANES];
      x[a] = aRe + bRe;
      x[a + LANES] = aIm + bIm;
      x[b] = aRe - bRe;
      x[b + LANES] = aIm - bIm;
    }
  }

  private static void radix3(double[] x, int start, int[] rows, int i) {
    for (int lane = start; lane < start + LANES; lane++) {
      int a = lane + rows[i];
      int b = lane + rows[i + 1];
      int c = lane + rows[i + 2];
      double aRe = x[a];
      double aIm = x[a + LANES];
      double bRe = x[b];
      double bIm = x[b + LANES];
      double cRe = x[c];
      double cIm = x[c + LANES];
      double sumRe = bRe + cRe;
      double sumIm = bIm + cIm;
      x[a] = aRe + sumRe;
      x[a + LANES] = aIm + sumIm;
      double evenRe = Math.fma(sumRe, COS_THIRD, aRe);
      double evenIm = Math.fma(sumIm, COS_THIRD, aIm);
      double oddRe = (bIm - cIm) * SIN_THIRD;
      double oddIm = (cRe - bRe) * SIN_THIRD;
      x[b] = evenRe + oddRe;
      x[b + LANES] = evenIm + oddIm;
      x[c] = evenRe - oddRe;
      x[c + LANES] = evenIm - oddIm;
    }
  }

  private static void radix4(double[] x, int start, int[] rows, int i) {
    for (int lane = start; lane < start + LANES; lane++) {
      int a = lane + rows[i];
      int b = lane + rows[i + 1];
      int c = lane + rows[i + 2];
      int d = lane + rows[i + 3];
      double aRe = x[a];
      double aIm = x[a + LANES];
      double bRe = x[b];
      double bIm = x[b + LANES];
      double cRe = x[c];
      double cIm = x[c + LANES];
      double dRe = x[d];
      double dIm = x[d + LANES];
      double evenRe = aRe + cRe;
      double evenIm = aIm + cIm;
      double oddRe = bRe + dRe;
      double oddIm = bIm + dIm;
      x[a] = evenRe + oddRe;
      x[a + LANES] = evenIm + oddIm;
      x[c] = evenRe - oddRe;
      x[c + LANES] = evenIm - oddIm;
      evenRe = aRe - cRe;
      evenIm = aIm - cIm;
      oddRe = bIm - dIm;
      oddIm = dRe - bRe;
      x[b] = evenRe + oddRe;
      x[b + LANES] = evenIm + oddIm;
      x[d] = evenRe - oddRe;
      x[d + LANES] = evenIm - oddIm;
    }
  }

  private static void radix5(double[] x, int start, int[] rows, int i) {
    for (int lane = start; lane < start + LANES; lane++) {
      int a = lane + rows[i];
      int b = lane + rows[i + 1];
      int c = lane + rows[i + 2];
      int d = lane + rows[i + 3];
      int f = lane + rows[i + 4];
      double aRe = x[a];
      double aIm = x[a + LANES];
      double bRe = x[b];
      double bIm = x[b + LANES];
      double cRe = x[c];
      double cIm = x[c + LANES];
      double dRe = x[d];
      double dIm = x[d + LANES];
      double fRe = x[f];
      double fIm = x[f + LANES];
      double outerRe = bRe + fRe;
      double outerIm = bIm + fIm;
      double innerRe = cRe + dRe;
      double innerIm = cIm + dIm;
      double outerOddRe = bIm - fIm;
      double outerOddIm = fRe - bRe;
      double innerOddRe = cIm - dIm;
      double innerOddIm = dRe - cRe;
      x[a] = aRe + (outerRe + innerRe);
      x[a + LANES] = aIm + (outerIm + innerIm);
      double evenRe = Math.fma(outerRe, COS_FIFTH, Math.fma(innerRe, COS_TWO_FIFTHS, aRe));
      double evenIm = Math.fma(outerIm, COS_FIFTH, Math.fma(innerIm, COS_TWO_FIFTHS, aIm));
      double oddRe = Math.fma(outerOddRe, SIN_FIFTH, innerOddRe * SIN_TWO_FIFTHS);
      double oddIm = Math.fma(outerOddIm, SIN_FIFTH, innerOddIm * SIN_TWO_FIFTHS);
      x[b] = evenRe + oddRe;
      x[b + LANES] = evenIm + oddIm;
      x[f] = evenRe - oddRe;
      x[f + LANES] = evenIm - oddIm;
      evenRe = Math.fma(outerRe, COS_TWO_FIFTHS, Math.fma(innerRe, COS_FIFTH, aRe));
      evenIm = Math.fma(outerIm, COS_TWO_FIFTHS, Math.fma(innerIm, COS_FIFTH, aIm));
      oddRe = Math.fma(outerOddRe, SIN_TWO_FIFTHS, innerOddRe * SIN_FOUR_FIFTHS);
      oddIm = Math.fma(outerOddIm, SIN_TWO_FIFTHS, innerOddIm * SIN_FOUR_FIFTHS);
      x[c] = evenRe + oddRe;
      x[c + LANES] = evenIm + oddIm;
      x[d] = evenRe - oddRe;
      x[d + LANES] = evenIm - oddIm;
    }
  }
}
