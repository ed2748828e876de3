package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

/**
 * {@link Rows} and {@link Transposition}, to the same bits. Lanes go backwards, so that overlapping
 * stores end alike.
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
      int[] rows,
      double[] matrices,
      double[] panel,
      int origin,
      double[] lines,
      int start,
      int gap) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = origin + rows[i];
      int minus = origin + rows[i + 1];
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
      int[] rows,
      double[] matrices,
      double[] panel,
      int origin,
      double[] lines,
      int start,
      int gap) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = origin + rows[i];
      int minus = origin + rows[i + 1];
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
      int[] rows, double[] twists, double[] panel, int origin, double[] lines, int start) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = origin + rows[i];
      int minus = origin + rows[i + 1];
      int a = start + rows[i + 2];
      int b = start + rows[i + 3];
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
        lines[a + lane] = Math.fma(aRe, aCos, aIm * aSin);
        lines[b + lane] = Math.fma(bRe, bCos, bIm * bSin);
        lines[a + LANES + lane] = aIm * aCos - aRe * aSin;
        lines[b + LANES + lane] = bIm * bCos - bRe * bSin;
      }
    }
  }

  static void joinTwisted(
      int[] rows, double[] twists, double[] panel, int origin, double[] lines, int start) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = origin + rows[i];
      int minus = origin + rows[i + 1];
      int a = start + rows[i + 2];
      int b = start + rows[i + 3];
      for (int lane = LANES - 1; lane >= 0; lane--) {
        double aCos = twists[i * LANES + lane];
        double aSin = twists[i * LANES + LANES + lane];
        double bCos = twists[i * LANES + 2 * LANES + lane];
        double bSin = twists[i * LANES + 3 * LANES + lane];
        double aOne = lines[a + lane];
        double bOne = lines[b + lane];
        double aOther = lines[a + LANES + lane];
        double bOther = lines[b + LANES + lane];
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

  static void transpose(double[] from, int fromStart, double[] to, int toStart, TileLayout tiling) {
    for (int i = 0; i < tiling.corners.length; i += 2) {
      for (int row = 0; row < LANES; row++) {
        int read = fromStart + tiling.corners[i] + row;
        int write = toStart + tiling.corners[i + 1] + row * tiling.writeStride;
        for (int lane = 0; lane < LANES; lane++) {
          to[write + lane] = from[read + lane * tiling.readStride];
        }
      }
    }
  }

  static void flip(int[] pairs, double[] signs, double[] panel, int origin) {
    for (int i = 0; i < pairs.length - 1; i += 2) {
      for (int lane = 0; lane < LANES; lane++) {
        panel[origin + pairs[i] + lane] *= signs[pairs[i + 1] + lane];
      }
    }
  }
}
