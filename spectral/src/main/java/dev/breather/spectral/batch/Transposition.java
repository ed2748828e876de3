package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.SPECIES;
import static dev.breather.spectral.batch.Lanes.swap;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** Transposes square tiles, whose rows are vectors. */
final class Transposition {
  private static final VectorShuffle<Double> SWAP_4 = swap(4);
  private static final VectorShuffle<Double> SWAP_2 = swap(2);
  private static final VectorShuffle<Double> SWAP_1 = swap(1);

  private static final VectorMask<Double> UPPER_2 = VectorMask.fromLong(SPECIES, 0b11001100);
  private static final VectorMask<Double> UPPER_1 = VectorMask.fromLong(SPECIES, 0b10101010);

  private static final VectorShuffle<Double> SWAP_3 = swap(3);
  private static final VectorShuffle<Double> SWAP_5 = swap(5);
  private static final VectorShuffle<Double> SWAP_6 = swap(6);
  private static final VectorShuffle<Double> SWAP_7 = swap(7);
  private static final LongVector BITS_4 = bits(4);
  private static final LongVector BITS_2 = bits(2);
  private static final LongVector BITS_1 = bits(1);

  private Transposition() {}

  private static LongVector bits(int bit) {
    long[] lanes = new long[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      lanes[lane] = (lane & bit) == 0 ? 0 : -1;
    }
    return LongVector.fromArray(SPECIES.withLanes(long.class), lanes, 0);
  }

  /**
   * Row r is shuffled by lane → lane ⊕ r before and after, so the levels between only exchange
   * lanes of the same number. They do so bitwise, since Java 17 makes a 512-bit mask anew for each
   * blend.
   */
  static void transpose8(
      double[] from, int fromStart, double[] to, int toStart, TileLayout tiling) {
    int[] corners = tiling.corners;
    int readStride = tiling.readStride;
    int writeStride = tiling.writeStride;
    for (int i = 0; i < corners.length - 1; i += 2) {
      int read = fromStart + corners[i];
      int write = toStart + corners[i + 1];
      LongVector x0 = fromArray(SPECIES, from, read).reinterpretAsLongs();
      LongVector x1 =
          fromArray(SPECIES, from, read + readStride).rearrange(SWAP_1).reinterpretAsLongs();
      LongVector x2 =
          fromArray(SPECIES, from, read + 2 * readStride).rearrange(SWAP_2).reinterpretAsLongs();
      LongVector x3 =
          fromArray(SPECIES, from, read + 3 * readStride).rearrange(SWAP_3).reinterpretAsLongs();
      LongVector x4 =
          fromArray(SPECIES, from, read + 4 * readStride).rearrange(SWAP_4).reinterpretAsLongs();
      LongVector x5 =
          fromArray(SPECIES, from, read + 5 * readStride).rearrange(SWAP_5).reinterpretAsLongs();
      LongVector x6 =
          fromArray(SPECIES, from, read + 6 * readStride).rearrange(SWAP_6).reinterpretAsLongs();
      LongVector x7 =
          fromArray(SPECIES, from, read + 7 * readStride).rearrange(SWAP_7).reinterpretAsLongs();
      LongVector change = x0.lanewise(XOR, x4).and(BITS_4);
      x0 = x0.lanewise(XOR, change);
      x4 = x4.lanewise(XOR, change);
      change = x1.lanewise(XOR, x5).and(BITS_4);
      x1 = x1.lanewise(XOR, change);
      x5 = x5.lanewise(XOR, change);
      change = x2.lanewise(XOR, x6).and(BITS_4);
      x2 = x2.lanewise(XOR, change);
      x6 = x6.lanewise(XOR, change);
      change = x3.lanewise(XOR, x7).and(BITS_4);
      x3 = x3.lanewise(XOR, change);
      x7 = x7.lanewise(XOR, change);
      change = x0.lanewise(XOR, x2).and(BITS_2);
      x0 = x0.lanewise(XOR, change);
      x2 = x2.lanewise(XOR, change);
      change = x1.lanewise(XOR, x3).and(BITS_2);
      x1 = x1.lanewise(XOR, change);
      x3 = x3.lanewise(XOR, change);
      change = x4.lanewise(XOR, x6).and(BITS_2);
      x4 = x4.lanewise(XOR, change);
      x6 = x6.lanewise(XOR, change);
      change = x5.lanewise(XOR, x7).and(BITS_2);
      x5 = x5.lanewise(XOR, change);
      x7 = x7.lanewise(XOR, change);
      change = x0.lanewise(XOR, x1).and(BITS_1);
      x0 = x0.lanewise(XOR, change);
      x1 = x1.lanewise(XOR, change);
      change = x2.lanewise(XOR, x3).and(BITS_1);
      x2 = x2.lanewise(XOR, change);
      x3 = x3.lanewise(XOR, change);
      change = x4.lanewise(XOR, x5).and(BITS_1);
      x4 = x4.lanewise(XOR, change);
      x5 = x5.lanewise(XOR, change);
      change = x6.lanewise(XOR, x7).and(BITS_1);
      x6 = x6.lanewise(XOR, change);
      x7 = x7.lanewise(XOR, change);
      x0.reinterpretAsDoubles().intoArray(to, write);
      x1.reinterpretAsDoubles().rearrange(SWAP_1).intoArray(to, write + writeStride);
      x2.reinterpretAsDoubles().rearrange(SWAP_2).intoArray(to, write + 2 * writeStride);
      x3.reinterpretAsDoubles().rearrange(SWAP_3).intoArray(to, write + 3 * writeStride);
      x4.reinterpretAsDoubles().rearrange(SWAP_4).intoArray(to, write + 4 * writeStride);
      x5.reinterpretAsDoubles().rearrange(SWAP_5).intoArray(to, write + 5 * writeStride);
      x6.reinterpretAsDoubles().rearrange(SWAP_6).intoArray(to, write + 6 * writeStride);
      x7.reinterpretAsDoubles().rearrange(SWAP_7).intoArray(to, write + 7 * writeStride);
    }
  }

  /** Each level swaps the corners of blocks of one size. */
  static void transpose4(
      double[] from, int fromStart, double[] to, int toStart, TileLayout tiling) {
    int[] corners = tiling.corners;
    int readStride = tiling.readStride;
    int writeStride = tiling.writeStride;
    for (int i = 0; i < corners.length - 1; i += 2) {
      int read = fromStart + corners[i];
      int write = toStart + corners[i + 1];
      DoubleVector x0 = fromArray(SPECIES, from, read);
      DoubleVector x1 = fromArray(SPECIES, from, read + readStride);
      DoubleVector x2 = fromArray(SPECIES, from, read + 2 * readStride);
      DoubleVector x3 = fromArray(SPECIES, from, read + 3 * readStride);
      DoubleVector crossing = x2.blend(x0, UPPER_2).rearrange(SWAP_2);
      x0 = x0.blend(crossing, UPPER_2);
      x2 = crossing.blend(x2, UPPER_2);
      crossing = x3.blend(x1, UPPER_2).rearrange(SWAP_2);
      x1 = x1.blend(crossing, UPPER_2);
      x3 = crossing.blend(x3, UPPER_2);
      crossing = x1.blend(x0, UPPER_1).rearrange(SWAP_1);
      x0 = x0.blend(crossing, UPPER_1);
      x1 = crossing.blend(x1, UPPER_1);
      crossing = x3.blend(x2, UPPER_1).rearrange(SWAP_1);
      x2 = x2.blend(crossing, UPPER_1);
      x3 = crossing.blend(x3, UPPER_1);
      x0.intoArray(to, write);
      x1.intoArray(to, write + writeStride);
      x2.intoArray(to, write + 2 * writeStride);
      x3.intoArray(to, write + 3 * writeStride);
    }
  }

  /** The JIT has no instruction for shuffling two lanes. */
  static void transpose2(
      double[] from, int fromStart, double[] to, int toStart, TileLayout tiling) {
    int[] corners = tiling.corners;
    int readStride = tiling.readStride;
    int writeStride = tiling.writeStride;
    for (int i = 0; i < corners.length - 1; i += 2) {
      int read = fromStart + corners[i];
      int write = toStart + corners[i + 1];
      to[write + writeStride] = from[read + 1];
      to[write + writeStride + 1] = from[read + readStride + 1];
      to[write] = from[read];
      to[write + 1] = from[read + readStride];
    }
  }
}
