package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

/**
 * {@link Rows} and {@link Tiles}, to the same bits. Lanes go backwards, so that overlapping stores
 * end alike.
 */
final class ScalarRows {
  private ScalarRows() {}

  static void move(
      int[] rows, double[] matrices, double[] source, int from, double[] target, int to) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double first = matrices[i];
        double mixed = matrices[i + 1];
        double second = matrices[i + 2];
        double re = source[from + rows[i] + lane];
        double im = source[from + rows[i + 1] + lane];
        target[to + rows[i + 2] + lane] = Math.fma(re, first, im * mixed);
        target[to + rows[i + 3] + lane] = Math.fma(im, second, re * mixed);
      }
    }
  }

  static void separate(
      int[] rows, double[] matrices, double[] panel, double[] lines, int start, int gap) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = rows[i];
      int minus = rows[i + 1];
      int one = start + rows[i + 2];
      int other = start + rows[i + 3];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double first = matrices[i];
        double mixed = matrices[i + 1];
        double second = matrices[i + 2];
        double plusRe = panel[plus + lane];
        double plusIm = panel[plus + LANES + lane];
        double minusRe = panel[minus + lane];
        double minusIm = panel[minus + LANES + lane];
        double aRe = plusRe + minusRe;
        double aIm = plusIm - minusIm;
        double bRe = plusIm + minusIm;
        double bIm = minusRe - plusRe;
        lines[other + lane] = Math.fma(aIm, second, aRe * mixed);
        lines[other + gap + lane] = Math.fma(bIm, second, bRe * mixed);
        lines[one + lane] = Math.fma(aRe, first, aIm * mixed);
        lines[one + gap + lane] = Math.fma(bRe, first, bIm * mixed);
      }
    }
  }

  static void join(
      int[] rows, double[] matrices, double[] panel, double[] lines, int start, int gap) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = rows[i];
      int minus = rows[i + 1];
      int one = start + rows[i + 2];
      int other = start + rows[i + 3];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double first = matrices[i];
        double mixed = matrices[i + 1];
        double second = matrices[i + 2];
        double aOne = lines[one + lane];
        double bOne = lines[one + gap + lane];
        double aOther = lines[other + lane];
        double bOther = lines[other + gap + lane];
        double aRe = Math.fma(aOne, first, aOther * mixed);
        double aIm = Math.fma(aOther, second, aOne * mixed);
        double bRe = Math.fma(bOne, first, bOther * mixed);
        double bIm = Math.fma(bOther, second, bOne * mixed);
        panel[minus + lane] = aRe - bIm;
        panel[minus + LANES + lane] = bRe + aIm;
        panel[plus + lane] = aRe + bIm;
        panel[plus + LANES + lane] = bRe - aIm;
      }
    }
  }

  static void separateTwisted(
      int[] rows, double[] twists, double[] panel, double[] lines, int start, int gap) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = rows[i];
      int minus = rows[i + 1];
      int one = start + rows[i + 2];
      int other = start + rows[i + 3];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double aCos = twists[i * LANES + lane];
        double aSin = twists[i * LANES + LANES + lane];
        double bCos = twists[i * LANES + 2 * LANES + lane];
        double bSin = twists[i * LANES + 3 * LANES + lane];
        double plusRe = panel[plus + lane];
        double plusIm = panel[plus + LANES + lane];
        double minusRe = panel[minus + lane];
        double minusIm = panel[minus + LANES + lane];
        double aRe = plusRe + minusRe;
        double aIm = plusIm - minusIm;
        double bRe = plusIm + minusIm;
        double bIm = minusRe - plusRe;
        lines[one + lane] = Math.fma(aRe, aCos, aIm * aSin);
        lines[one + gap + lane] = Math.fma(bRe, bCos, bIm * bSin);
        lines[other + lane] = aIm * aCos - aRe * aSin;
        lines[other + gap + lane] = bIm * bCos - bRe * bSin;
      }
    }
  }

  static void joinTwisted(
      int[] rows, double[] twists, double[] panel, double[] lines, int start, int gap) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = rows[i];
      int minus = rows[i + 1];
      int one = start + rows[i + 2];
      int other = start + rows[i + 3];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double aCos = twists[i * LANES + lane];
        double aSin = twists[i * LANES + LANES + lane];
        double bCos = twists[i * LANES + 2 * LANES + lane];
        double bSin = twists[i * LANES + 3 * LANES + lane];
        double aOne = lines[one + lane];
        double bOne = lines[one + gap + lane];
        double aOther = lines[other + lane];
        double bOther = lines[other + gap + lane];
        double aRe = aOne * aCos - aOther * aSin;
        double aIm = Math.fma(aOne, aSin, aOther * aCos);
        double bRe = bOne * bCos - bOther * bSin;
        double bIm = Math.fma(bOne, bSin, bOther * bCos);
        panel[minus + lane] = aRe - bIm;
        panel[minus + LANES + lane] = bRe + aIm;
        panel[plus + lane] = aRe + bIm;
        panel[plus + LANES + lane] = bRe - aIm;
      }
    }
  }

  static void transpose(
      double[] from, int fromStart, int[] reads, double[] to, int toStart, int[] writes) {
    for (int i = 0; i < writes.length; i++) {
      int column = fromStart + (i & (LANES - 1));
      int write = toStart + writes[i];
      for (int lane = 0; lane < LANES; lane++) {
        to[write + lane] = from[column + reads[(i & -LANES) + lane]];
      }
    }
  }
}
