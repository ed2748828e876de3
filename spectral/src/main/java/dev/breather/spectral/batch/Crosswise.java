package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.LaneMap.COS;
import static dev.breather.spectral.batch.LaneMap.LEVEL;
import static dev.breather.spectral.batch.LaneMap.MATRIX;
import static dev.breather.spectral.batch.LaneMap.MINUS_SIN;
import static dev.breather.spectral.batch.LaneMap.SIGN;
import static dev.breather.spectral.batch.LaneMap.SIN;
import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.PLACES;
import static dev.breather.spectral.batch.Lanes.SPECIES;
import static dev.breather.spectral.batch.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * The kernels that combine the lanes of a vector. Two lanes are read one by one, since the JIT has
 * no instruction for shuffling them.
 */
final class Crosswise {
  private static final VectorShuffle<Double> SWAP_4 = Lanes.swap(4);
  private static final VectorShuffle<Double> SWAP_2 = Lanes.swap(2);
  private static final VectorShuffle<Double> SWAP_1 = Lanes.swap(1);

  private Crosswise() {}

  /** Writes the coefficients of the map's rows one after another, from {@code start} on. */
  static void analyse(LaneMap map, double[] panel, int origin, double[] coefficients, int start) {
    int[] rows = map.rows;
    double[] twists = map.twists;
    int gap = map.gap;
    DoubleVector sign1 = fromArray(SPECIES, map.constants, SIGN);
    DoubleVector sign2 = fromArray(SPECIES, map.constants, LEVEL + SIGN);
    DoubleVector cos2 = fromArray(SPECIES, map.constants, LEVEL + COS);
    DoubleVector sin2 = fromArray(SPECIES, map.constants, LEVEL + SIN);
    DoubleVector minusSin2 = fromArray(SPECIES, map.constants, LEVEL + MINUS_SIN);
    DoubleVector sign4 = fromArray(SPECIES, map.constants, 2 * LEVEL + SIGN);
    DoubleVector cos4 = fromArray(SPECIES, map.constants, 2 * LEVEL + COS);
    DoubleVector sin4 = fromArray(SPECIES, map.constants, 2 * LEVEL + SIN);
    DoubleVector minusSin4 = fromArray(SPECIES, map.constants, 2 * LEVEL + MINUS_SIN);
    DoubleVector m11 = fromArray(SPECIES, map.constants, MATRIX);
    DoubleVector m12 = fromArray(SPECIES, map.constants, MATRIX + LANES);
    DoubleVector m21 = fromArray(SPECIES, map.constants, MATRIX + 2 * LANES);
    DoubleVector m22 = fromArray(SPECIES, map.constants, MATRIX + 3 * LANES);
    for (int i = 0; i < rows.length; i++) {
      int row = (origin + rows[i]) & PLACES;
      int twist = (i * WIDTH) & PLACES;
      int to = start + i * (LANES + gap);
      DoubleVector cos = fromArray(SPECIES, twists, twist);
      DoubleVector sin = fromArray(SPECIES, twists, twist + LANES);
      DoubleVector a = fromArray(SPECIES, panel, row);
      DoubleVector b = fromArray(SPECIES, panel, row + LANES);
      DoubleVector re = a.fma(cos, b.mul(sin));
      DoubleVector im = b.mul(cos).sub(a.mul(sin));
      if (LANES > 4) {
        a = re.fma(sign4, re.rearrange(SWAP_4));
        b = im.fma(sign4, im.rearrange(SWAP_4));
        re = b.fma(minusSin4, a.mul(cos4));
        im = a.fma(sin4, b.mul(cos4));
      }
      if (LANES > 2) {
        a = re.fma(sign2, re.rearrange(SWAP_2));
        b = im.fma(sign2, im.rearrange(SWAP_2));
        re = b.fma(minusSin2, a.mul(cos2));
        im = a.fma(sin2, b.mul(cos2));
        a = re.fma(sign1, re.rearrange(SWAP_1));
        b = im.fma(sign1, im.rearrange(SWAP_1));
      } else {
        a = broadcast(SPECIES, re.lane(1)).fma(sign1, broadcast(SPECIES, re.lane(0)));
        b = broadcast(SPECIES, im.lane(1)).fma(sign1, broadcast(SPECIES, im.lane(0)));
      }
      a.fma(m21, b.mul(m22)).intoArray(coefficients, to + gap);
      a.fma(m11, b.mul(m12)).intoArray(coefficients, to);
    }
  }

  /** The transpose of {@link #analyse}. */
  static void synthesise(
      LaneMap map, double[] panel, int origin, double[] coefficients, int start) {
    int[] rows = map.rows;
    double[] twists = map.twists;
    int gap = map.gap;
    DoubleVector sign1 = fromArray(SPECIES, map.constants, SIGN);
    DoubleVector sign2 = fromArray(SPECIES, map.constants, LEVEL + SIGN);
    DoubleVector cos2 = fromArray(SPECIES, map.constants, LEVEL + COS);
    DoubleVector sin2 = fromArray(SPECIES, map.constants, LEVEL + SIN);
    DoubleVector minusSin2 = fromArray(SPECIES, map.constants, LEVEL + MINUS_SIN);
    DoubleVector sign4 = fromArray(SPECIES, map.constants, 2 * LEVEL + SIGN);
    DoubleVector cos4 = fromArray(SPECIES, map.constants, 2 * LEVEL + COS);
    DoubleVector sin4 = fromArray(SPECIES, map.constants, 2 * LEVEL + SIN);
    DoubleVector minusSin4 = fromArray(SPECIES, map.constants, 2 * LEVEL + MINUS_SIN);
    DoubleVector m11 = fromArray(SPECIES, map.constants, MATRIX);
    DoubleVector m12 = fromArray(SPECIES, map.constants, MATRIX + LANES);
    DoubleVector m21 = fromArray(SPECIES, map.constants, MATRIX + 2 * LANES);
    DoubleVector m22 = fromArray(SPECIES, map.constants, MATRIX + 3 * LANES);
    for (int i = 0; i < rows.length; i++) {
      int row = (origin + rows[i]) & PLACES;
      int twist = (i * WIDTH) & PLACES;
      int from = start + i * (LANES + gap);
      DoubleVector cos = fromArray(SPECIES, twists, twist);
      DoubleVector sin = fromArray(SPECIES, twists, twist + LANES);
      DoubleVector a = fromArray(SPECIES, coefficients, from);
      DoubleVector b = fromArray(SPECIES, coefficients, from + gap);
      DoubleVector re = a.fma(m11, b.mul(m21));
      DoubleVector im = a.fma(m12, b.mul(m22));
      if (LANES > 2) {
        a = re.fma(sign1, re.rearrange(SWAP_1));
        b = im.fma(sign1, im.rearrange(SWAP_1));
        re = b.fma(sin2, a.mul(cos2));
        im = a.fma(minusSin2, b.mul(cos2));
        a = re.fma(sign2, re.rearrange(SWAP_2));
        b = im.fma(sign2, im.rearrange(SWAP_2));
      } else {
        a = broadcast(SPECIES, re.lane(1)).fma(sign1, broadcast(SPECIES, re.lane(0)));
        b = broadcast(SPECIES, im.lane(1)).fma(sign1, broadcast(SPECIES, im.lane(0)));
      }
      if (LANES > 4) {
        re = b.fma(sin4, a.mul(cos4));
        im = a.fma(minusSin4, b.mul(cos4));
        a = re.fma(sign4, re.rearrange(SWAP_4));
        b = im.fma(sign4, im.rearrange(SWAP_4));
      }
      a.mul(cos).sub(b.mul(sin)).intoArray(panel, row);
      a.fma(sin, b.mul(cos)).intoArray(panel, row + LANES);
    }
  }

  /**
   * One vector as the product of a dense matrix with two others. The columns for the first come
   * first.
   */
  static void multiply(
      double[] matrix, double[] source, int first, int second, double[] target, int to) {
    DoubleVector low = broadcast(SPECIES, 0.0);
    DoubleVector high = low;
    for (int j = 0; j < LANES; j++) {
      low = fromArray(SPECIES, matrix, j * LANES).fma(broadcast(SPECIES, source[first + j]), low);
      high =
          fromArray(SPECIES, matrix, (LANES + j) * LANES)
              .fma(broadcast(SPECIES, source[second + j]), high);
    }
    low.add(high).intoArray(target, to);
  }
}
