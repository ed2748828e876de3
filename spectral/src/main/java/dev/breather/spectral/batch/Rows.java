package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.SPECIES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The kernels that bring rows into a panel and out of it. */
final class Rows {
  private Rows() {}

  /** Moves each row, and applies the matrix to its two vectors. */
  static void move(
      RowMap map,
      double[] from,
      int fromStart,
      Strip source,
      double[] to,
      int toStart,
      Strip target) {
    int[] rows = map.rows;
    double[] matrices = map.matrices;
    int fromStride = source.stride();
    int fromGap = source.gap();
    int toStride = target.stride();
    int toGap = target.gap();
    for (int i = 0; 2 * i < rows.length; i++) {
      int read = fromStart + rows[2 * i] * fromStride;
      int write = toStart + rows[2 * i + 1] * toStride;
      DoubleVector first = DoubleVector.broadcast(SPECIES, matrices[3 * i]);
      DoubleVector mixed = DoubleVector.broadcast(SPECIES, matrices[3 * i + 1]);
      DoubleVector second = DoubleVector.broadcast(SPECIES, matrices[3 * i + 2]);
      DoubleVector re = DoubleVector.fromArray(SPECIES, from, read);
      DoubleVector im = DoubleVector.fromArray(SPECIES, from, read + fromGap);
      re.fma(first, im.mul(mixed)).intoArray(to, write);
      im.fma(second, re.mul(mixed)).intoArray(to, write + toGap);
    }
  }

  /**
   * Parts the spectrum Z of a + ib into those of the real lines: 2A(k) = Z(k) + Z̄(−k), and 2iB(k)
   * = Z(k) − Z̄(−k). The matrix makes two coefficients of each. The first is written last, for a
   * wave that has only one.
   */
  static void separate(RowMap map, double[] panel, double[] to, int start, Strip target) {
    int[] rows = map.rows;
    double[] matrices = map.matrices;
    int stride = target.stride();
    int gap = target.gap();
    for (int i = 0; 4 * i < rows.length; i++) {
      int plus = rows[4 * i] * WIDTH;
      int minus = rows[4 * i + 1] * WIDTH;
      int one = start + rows[4 * i + 2] * stride;
      int other = start + rows[4 * i + 3] * stride;
      DoubleVector first = DoubleVector.broadcast(SPECIES, matrices[3 * i]);
      DoubleVector mixed = DoubleVector.broadcast(SPECIES, matrices[3 * i + 1]);
      DoubleVector second = DoubleVector.broadcast(SPECIES, matrices[3 * i + 2]);
      DoubleVector plusRe = DoubleVector.fromArray(SPECIES, panel, plus);
      DoubleVector plusIm = DoubleVector.fromArray(SPECIES, panel, plus + LANES);
      DoubleVector minusRe = DoubleVector.fromArray(SPECIES, panel, minus);
      DoubleVector minusIm = DoubleVector.fromArray(SPECIES, panel, minus + LANES);
      DoubleVector aRe = plusRe.add(minusRe);
      DoubleVector aIm = plusIm.sub(minusIm);
      DoubleVector bRe = plusIm.add(minusIm);
      DoubleVector bIm = minusRe.sub(plusRe);
      aIm.fma(second, aRe.mul(mixed)).intoArray(to, other);
      bIm.fma(second, bRe.mul(mixed)).intoArray(to, other + gap);
      aRe.fma(first, aIm.mul(mixed)).intoArray(to, one);
      bRe.fma(first, bIm.mul(mixed)).intoArray(to, one + gap);
    }
  }

  /** The way back: Z(k) = A + iB, and Z(−k) = Ā + iB̄. */
  static void join(RowMap map, double[] from, int start, Strip source, double[] panel) {
    int[] rows = map.rows;
    double[] matrices = map.matrices;
    int stride = source.stride();
    int gap = source.gap();
    for (int i = 0; 4 * i < rows.length; i++) {
      int plus = rows[4 * i] * WIDTH;
      int minus = rows[4 * i + 1] * WIDTH;
      int one = start + rows[4 * i + 2] * stride;
      int other = start + rows[4 * i + 3] * stride;
      DoubleVector first = DoubleVector.broadcast(SPECIES, matrices[3 * i]);
      DoubleVector mixed = DoubleVector.broadcast(SPECIES, matrices[3 * i + 1]);
      DoubleVector second = DoubleVector.broadcast(SPECIES, matrices[3 * i + 2]);
      DoubleVector aOne = DoubleVector.fromArray(SPECIES, from, one);
      DoubleVector bOne = DoubleVector.fromArray(SPECIES, from, one + gap);
      DoubleVector aOther = DoubleVector.fromArray(SPECIES, from, other);
      DoubleVector bOther = DoubleVector.fromArray(SPECIES, from, other + gap);
      DoubleVector aRe = aOne.fma(first, aOther.mul(mixed));
      DoubleVector aIm = aOther.fma(second, aOne.mul(mixed));
      DoubleVector bRe = bOne.fma(first, bOther.mul(mixed));
      DoubleVector bIm = bOther.fma(second, bOne.mul(mixed));
      aRe.sub(bIm).intoArray(panel, plus);
      bRe.add(aIm).intoArray(panel, plus + LANES);
      aRe.add(bIm).intoArray(panel, minus);
      bRe.sub(aIm).intoArray(panel, minus + LANES);
    }
  }

  /**
   * Multiplies each lane of the rows by its own cos + i·sign·sin, from a table in the shape of a
   * panel.
   */
  static void twist(double[] panel, int[] rows, double[] twists, double sign) {
    for (int i = 0; i < rows.length; i++) {
      int j = rows[i] * WIDTH;
      DoubleVector cos = DoubleVector.fromArray(SPECIES, twists, i * WIDTH);
      DoubleVector sin =
          DoubleVector.fromArray(SPECIES, twists, i * WIDTH + LANES)
              .mul(DoubleVector.broadcast(SPECIES, sign));
      DoubleVector re = DoubleVector.fromArray(SPECIES, panel, j);
      DoubleVector im = DoubleVector.fromArray(SPECIES, panel, j + LANES);
      re.mul(cos).sub(im.mul(sin)).intoArray(panel, j);
      re.fma(sin, im.mul(cos)).intoArray(panel, j + LANES);
    }
  }
}
