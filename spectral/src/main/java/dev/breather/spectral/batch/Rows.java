package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.PLACES;
import static dev.breather.spectral.batch.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The kernels that bring rows into a panel and out of it, by the tables of a {@link RowMap}.
 * Outside a panel, a row's second vector lies {@code gap} after the first. Where they overlap, the
 * second is kept.
 */
final class Rows {
  private Rows() {}

  /**
   * Moves each row, and applies a matrix to its two vectors. The places are theirs before and
   * after.
   */
  static void move(
      int[] rows, double[] matrices, double[] source, int from, double[] target, int to) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      DoubleVector first = DoubleVector.broadcast(SPECIES, matrices[i]);
      DoubleVector mixed = DoubleVector.broadcast(SPECIES, matrices[i + 1]);
      DoubleVector second = DoubleVector.broadcast(SPECIES, matrices[i + 2]);
      DoubleVector re = DoubleVector.fromArray(SPECIES, source, from + rows[i]);
      DoubleVector im = DoubleVector.fromArray(SPECIES, source, from + rows[i + 1]);
      re.fma(first, im.mul(mixed)).intoArray(target, to + rows[i + 2]);
      im.fma(second, re.mul(mixed)).intoArray(target, to + rows[i + 3]);
    }
  }

  /**
   * Parts the spectrum Z of a + ib into those of the real lines: 2A(k) = Z(k) + Z̄(−k), and 2iB(k)
   * = Z(k) − Z̄(−k). A matrix makes two coefficients of each. The first is written last, for a wave
   * that has only one.
   */
  static void separate(
      int[] rows,
      double[] matrices,
      double[] panel,
      int origin,
      double[] lines,
      int start,
      int gap) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = (origin + rows[i]) & PLACES;
      int minus = (origin + rows[i + 1]) & PLACES;
      int one = start + rows[i + 2];
      int other = start + rows[i + 3];
      DoubleVector first = DoubleVector.broadcast(SPECIES, matrices[i]);
      DoubleVector mixed = DoubleVector.broadcast(SPECIES, matrices[i + 1]);
      DoubleVector second = DoubleVector.broadcast(SPECIES, matrices[i + 2]);
      DoubleVector plusRe = DoubleVector.fromArray(SPECIES, panel, plus);
      DoubleVector plusIm = DoubleVector.fromArray(SPECIES, panel, plus + LANES);
      DoubleVector minusRe = DoubleVector.fromArray(SPECIES, panel, minus);
      DoubleVector minusIm = DoubleVector.fromArray(SPECIES, panel, minus + LANES);
      DoubleVector aRe = plusRe.add(minusRe);
      DoubleVector aIm = plusIm.sub(minusIm);
      DoubleVector bRe = plusIm.add(minusIm);
      DoubleVector bIm = minusRe.sub(plusRe);
      aIm.fma(second, aRe.mul(mixed)).intoArray(lines, other);
      bIm.fma(second, bRe.mul(mixed)).intoArray(lines, other + gap);
      aRe.fma(first, aIm.mul(mixed)).intoArray(lines, one);
      bRe.fma(first, bIm.mul(mixed)).intoArray(lines, one + gap);
    }
  }

  /**
   * The way back. It puts Z(k) = A + iB in the row of −k, so that a forward DFT gives the values.
   */
  static void join(
      int[] rows,
      double[] matrices,
      double[] panel,
      int origin,
      double[] lines,
      int start,
      int gap) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = (origin + rows[i]) & PLACES;
      int minus = (origin + rows[i + 1]) & PLACES;
      int one = start + rows[i + 2];
      int other = start + rows[i + 3];
      DoubleVector first = DoubleVector.broadcast(SPECIES, matrices[i]);
      DoubleVector mixed = DoubleVector.broadcast(SPECIES, matrices[i + 1]);
      DoubleVector second = DoubleVector.broadcast(SPECIES, matrices[i + 2]);
      DoubleVector aOne = DoubleVector.fromArray(SPECIES, lines, one);
      DoubleVector bOne = DoubleVector.fromArray(SPECIES, lines, one + gap);
      DoubleVector aOther = DoubleVector.fromArray(SPECIES, lines, other);
      DoubleVector bOther = DoubleVector.fromArray(SPECIES, lines, other + gap);
      DoubleVector aRe = aOne.fma(first, aOther.mul(mixed));
      DoubleVector aIm = aOther.fma(second, aOne.mul(mixed));
      DoubleVector bRe = bOne.fma(first, bOther.mul(mixed));
      DoubleVector bIm = bOther.fma(second, bOne.mul(mixed));
      aRe.sub(bIm).intoArray(panel, minus);
      bRe.add(aIm).intoArray(panel, minus + LANES);
      aRe.add(bIm).intoArray(panel, plus);
      bRe.sub(aIm).intoArray(panel, plus + LANES);
    }
  }

  /**
   * As {@link #separate}, but each lane is turned back by its own angle. The last two places are
   * those of A and B, each as a row of a panel.
   */
  static void separateTwisted(
      int[] rows, double[] twists, double[] panel, int origin, double[] lines, int start) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = (origin + rows[i]) & PLACES;
      int minus = (origin + rows[i + 1]) & PLACES;
      int a = (start + rows[i + 2]) & PLACES;
      int b = (start + rows[i + 3]) & PLACES;
      int twist = (i * LANES) & PLACES;
      DoubleVector aCos = DoubleVector.fromArray(SPECIES, twists, twist);
      DoubleVector aSin = DoubleVector.fromArray(SPECIES, twists, twist + LANES);
      DoubleVector bCos = DoubleVector.fromArray(SPECIES, twists, twist + 2 * LANES);
      DoubleVector bSin = DoubleVector.fromArray(SPECIES, twists, twist + 3 * LANES);
      DoubleVector plusRe = DoubleVector.fromArray(SPECIES, panel, plus);
      DoubleVector plusIm = DoubleVector.fromArray(SPECIES, panel, plus + LANES);
      DoubleVector minusRe = DoubleVector.fromArray(SPECIES, panel, minus);
      DoubleVector minusIm = DoubleVector.fromArray(SPECIES, panel, minus + LANES);
      DoubleVector aRe = plusRe.add(minusRe);
      DoubleVector aIm = plusIm.sub(minusIm);
      DoubleVector bRe = plusIm.add(minusIm);
      DoubleVector bIm = minusRe.sub(plusRe);
      aRe.fma(aCos, aIm.mul(aSin)).intoArray(lines, a);
      bRe.fma(bCos, bIm.mul(bSin)).intoArray(lines, b);
      aIm.mul(aCos).sub(aRe.mul(aSin)).intoArray(lines, a + LANES);
      bIm.mul(bCos).sub(bRe.mul(bSin)).intoArray(lines, b + LANES);
    }
  }

  static void joinTwisted(
      int[] rows, double[] twists, double[] panel, int origin, double[] lines, int start) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int plus = (origin + rows[i]) & PLACES;
      int minus = (origin + rows[i + 1]) & PLACES;
      int a = (start + rows[i + 2]) & PLACES;
      int b = (start + rows[i + 3]) & PLACES;
      int twist = (i * LANES) & PLACES;
      DoubleVector aCos = DoubleVector.fromArray(SPECIES, twists, twist);
      DoubleVector aSin = DoubleVector.fromArray(SPECIES, twists, twist + LANES);
      DoubleVector bCos = DoubleVector.fromArray(SPECIES, twists, twist + 2 * LANES);
      DoubleVector bSin = DoubleVector.fromArray(SPECIES, twists, twist + 3 * LANES);
      DoubleVector aOne = DoubleVector.fromArray(SPECIES, lines, a);
      DoubleVector bOne = DoubleVector.fromArray(SPECIES, lines, b);
      DoubleVector aOther = DoubleVector.fromArray(SPECIES, lines, a + LANES);
      DoubleVector bOther = DoubleVector.fromArray(SPECIES, lines, b + LANES);
      DoubleVector aRe = aOne.mul(aCos).sub(aOther.mul(aSin));
      DoubleVector aIm = aOne.fma(aSin, aOther.mul(aCos));
      DoubleVector bRe = bOne.mul(bCos).sub(bOther.mul(bSin));
      DoubleVector bIm = bOne.fma(bSin, bOther.mul(bCos));
      aRe.sub(bIm).intoArray(panel, minus);
      bRe.add(aIm).intoArray(panel, minus + LANES);
      aRe.add(bIm).intoArray(panel, plus);
      bRe.sub(aIm).intoArray(panel, plus + LANES);
    }
  }

  /** Multiplies vectors by signs. Each pair is the place of a vector, and that of its signs. */
  static void flip(int[] pairs, double[] signs, double[] panel, int origin) {
    for (int i = 0; i < pairs.length - 1; i += 2) {
      int j = origin + pairs[i];
      DoubleVector sign = DoubleVector.fromArray(SPECIES, signs, pairs[i + 1]);
      DoubleVector.fromArray(SPECIES, panel, j).mul(sign).intoArray(panel, j);
    }
  }

  /** Nothing but stores, so that its time shows whether they are aligned. */
  static void clear(int[] rows, double[] panel, int origin) {
    DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
    for (int row : rows) {
      zero.intoArray(panel, origin + row);
    }
  }
}
