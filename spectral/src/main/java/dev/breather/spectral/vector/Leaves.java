package dev.breather.spectral.vector;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The last levels of the transform, on blocks of two vectors, where butterflies combine lanes.
 *
 * <p>A complex leaf is twisted, lane j by ρʲ, which leaves a plain DFT across the lanes. Each of
 * its levels pairs lanes at a distance d, forms partner ± self, and turns the upper lanes by
 * exp(iπ(j mod d)/d).
 *
 * <p>Constants are loaded before a loop. The JIT would load a constant vector again after every
 * store, since it cannot tell the two arrays apart.
 */
final class Leaves {
  private static final VectorSpecies<Double> SPECIES = Butterflies.SPECIES;
  private static final int LANES = Butterflies.LANES;

  private static final VectorShuffle<Double> SWAP_4 = swap(4);
  private static final VectorShuffle<Double> SWAP_2 = swap(2);
  private static final VectorShuffle<Double> SWAP_1 = swap(1);
  private static final double[] SIGN_4 = lanes(j -> (j & 4) == 0 ? 1 : -1);
  private static final double[] SIGN_2 = lanes(j -> (j & 2) == 0 ? 1 : -1);
  private static final double[] SIGN_1 = lanes(j -> (j & 1) == 0 ? 1 : -1);
  private static final double[] COS_4 = lanes(j -> j < 4 ? 1 : Twiddles.cos((j - 4) / 8.0));
  private static final double[] SIN_4 = lanes(j -> j < 4 ? 0 : Twiddles.sin((j - 4) / 8.0));
  private static final double[] MINUS_SIN_4 = lanes(j -> -SIN_4[j]);
  private static final VectorMask<Double> QUARTER_TURN =
      DoubleVector.fromArray(SPECIES, lanes(j -> j % 4), 0).eq(3);

  // The last level takes in the minus sign of the quarter turn, and may negate a coefficient.
  private static final double[] LAST_SIGN_RE = lanes(j -> j % 4 == 1 || j % 4 == 2 ? -1 : 1);
  private static final double[] LAST_SIGN_RE_TRANSPOSED = lanes(j -> LAST_SIGN_RE[j ^ 1]);

  private Leaves() {}

  private static VectorShuffle<Double> swap(int distance) {
    return VectorShuffle.fromOp(SPECIES, j -> (j ^ distance) % LANES);
  }

  private static double[] lanes(IntToDoubleFunction value) {
    double[] values = new double[LANES];
    Arrays.setAll(values, value);
    return values;
  }

  /** Here and in {@link #inverse}, x holds the blocks {@code shift} places further on. */
  static void forward(double[] x, int shift, double[] to, Pass pass, double[] twists) {
    DoubleVector sign4 = DoubleVector.fromArray(SPECIES, SIGN_4, 0);
    DoubleVector sign2 = DoubleVector.fromArray(SPECIES, SIGN_2, 0);
    DoubleVector sign1 = DoubleVector.fromArray(SPECIES, SIGN_1, 0);
    DoubleVector cos4 = DoubleVector.fromArray(SPECIES, COS_4, 0);
    DoubleVector sin4 = DoubleVector.fromArray(SPECIES, SIN_4, 0);
    DoubleVector minusSin4 = DoubleVector.fromArray(SPECIES, MINUS_SIN_4, 0);
    DoubleVector lastSign = DoubleVector.fromArray(SPECIES, LAST_SIGN_RE, 0);
    for (int leaf = 0; leaf < pass.blocks(); leaf++) {
      int j = pass.start() + 2 * LANES * leaf;
      int twist = 2 * LANES * ((pass.node() + leaf) & pass.mask());
      DoubleVector cos = DoubleVector.fromArray(SPECIES, twists, twist);
      DoubleVector sin = DoubleVector.fromArray(SPECIES, twists, twist + LANES);
      DoubleVector a = DoubleVector.fromArray(SPECIES, x, shift + j);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x, shift + j + LANES);
      DoubleVector re = a.mul(cos).sub(b.mul(sin));
      DoubleVector im = a.fma(sin, b.mul(cos));
      if (LANES > 4) {
        a = re.fma(sign4, re.rearrange(SWAP_4));
        b = im.fma(sign4, im.rearrange(SWAP_4));
        re = b.fma(minusSin4, a.mul(cos4));
        im = a.fma(sin4, b.mul(cos4));
      }
      if (LANES > 2) {
        a = re.fma(sign2, re.rearrange(SWAP_2));
        b = im.fma(sign2, im.rearrange(SWAP_2));
        re = a.blend(b, QUARTER_TURN);
        im = b.blend(a, QUARTER_TURN);
        re = re.rearrange(SWAP_1).fma(lastSign, re);
        im = im.fma(sign1, im.rearrange(SWAP_1));
      }
      re.intoArray(to, j);
      im.intoArray(to, j + LANES);
    }
    if (LANES == 2) {
      pairNeighbours(to, to, 0, pass);
    }
  }

  /** The one level of two lanes. The JIT has no instruction for shuffling so few. */
  private static void pairNeighbours(double[] from, double[] to, int shift, Pass pass) {
    for (int j = pass.start(); j < pass.start() + 2 * LANES * pass.blocks(); j += 2) {
      double sum = from[j] + from[j + 1];
      to[shift + j + 1] = from[j] - from[j + 1];
      to[shift + j] = sum;
    }
  }

  static void inverse(double[] from, double[] x, int shift, Pass pass, double[] twists) {
    if (LANES == 2) {
      pairNeighbours(from, x, shift, pass);
    }
    double[] source = LANES == 2 ? x : from;
    int sourceShift = LANES == 2 ? shift : 0;
    DoubleVector sign4 = DoubleVector.fromArray(SPECIES, SIGN_4, 0);
    DoubleVector sign2 = DoubleVector.fromArray(SPECIES, SIGN_2, 0);
    DoubleVector sign1 = DoubleVector.fromArray(SPECIES, SIGN_1, 0);
    DoubleVector cos4 = DoubleVector.fromArray(SPECIES, COS_4, 0);
    DoubleVector sin4 = DoubleVector.fromArray(SPECIES, SIN_4, 0);
    DoubleVector minusSin4 = DoubleVector.fromArray(SPECIES, MINUS_SIN_4, 0);
    DoubleVector lastSign = DoubleVector.fromArray(SPECIES, LAST_SIGN_RE_TRANSPOSED, 0);
    for (int leaf = 0; leaf < pass.blocks(); leaf++) {
      int j = pass.start() + 2 * LANES * leaf;
      DoubleVector re = DoubleVector.fromArray(SPECIES, source, sourceShift + j);
      DoubleVector im = DoubleVector.fromArray(SPECIES, source, sourceShift + j + LANES);
      DoubleVector a;
      DoubleVector b;
      if (LANES > 2) {
        re = re.rearrange(SWAP_1).fma(lastSign, re);
        im = im.fma(sign1, im.rearrange(SWAP_1));
        a = re.blend(im, QUARTER_TURN);
        b = im.blend(re, QUARTER_TURN);
        re = a.fma(sign2, a.rearrange(SWAP_2));
        im = b.fma(sign2, b.rearrange(SWAP_2));
      }
      if (LANES > 4) {
        a = im.fma(sin4, re.mul(cos4));
        b = re.fma(minusSin4, im.mul(cos4));
        re = a.fma(sign4, a.rearrange(SWAP_4));
        im = b.fma(sign4, b.rearrange(SWAP_4));
      }
      int twist = 2 * LANES * ((pass.node() + leaf) & pass.mask());
      DoubleVector cos = DoubleVector.fromArray(SPECIES, twists, twist);
      DoubleVector sin = DoubleVector.fromArray(SPECIES, twists, twist + LANES);
      re.fma(cos, im.mul(sin)).intoArray(x, shift + j);
      im.mul(cos).sub(re.mul(sin)).intoArray(x, shift + j + LANES);
    }
  }

  /**
   * A real leaf, of which there are at most four: each vector times a matrix, stored by columns.
   */
  static void multiply(double[] from, int start, double[] to, int place, double[] matrix) {
    DoubleVector low = DoubleVector.zero(SPECIES);
    DoubleVector high = DoubleVector.zero(SPECIES);
    for (int j = 0; j < LANES; j++) {
      low =
          DoubleVector.fromArray(SPECIES, matrix, 2 * LANES * j)
              .fma(DoubleVector.broadcast(SPECIES, from[start + j]), low);
      high =
          DoubleVector.fromArray(SPECIES, matrix, 2 * LANES * j + LANES)
              .fma(DoubleVector.broadcast(SPECIES, from[start + LANES + j]), high);
    }
    low.intoArray(to, place);
    high.intoArray(to, place + LANES);
  }
}
