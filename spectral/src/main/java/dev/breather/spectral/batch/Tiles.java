package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * Transposes square tiles, whose rows are vectors. Each level swaps the corners of blocks of one
 * size.
 */
final class Tiles {
  private static final VectorShuffle<Double> SWAP_4 = swap(4);
  private static final VectorShuffle<Double> SWAP_2 = swap(2);
  private static final VectorShuffle<Double> SWAP_1 = swap(1);
  private static final VectorMask<Double> UPPER_4 = VectorMask.fromLong(SPECIES, 0b11110000);
  private static final VectorMask<Double> UPPER_2 = VectorMask.fromLong(SPECIES, 0b11001100);
  private static final VectorMask<Double> UPPER_1 = VectorMask.fromLong(SPECIES, 0b10101010);

  private Tiles() {}

  private static VectorShuffle<Double> swap(int distance) {
    int[] sources = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      sources[lane] = (lane ^ distance) % LANES;
    }
    return VectorShuffle.fromArray(SPECIES, sources, 0);
  }

  static void transpose8(double[] from, int fromStart, double[] to, int toStart, Tiling tiling) {
    int[] corners = tiling.corners;
    int readStride = tiling.readStride;
    int writeStride = tiling.writeStride;
    for (int i = 0; i < corners.length - 1; i += 2) {
      int read = fromStart + corners[i];
      int write = toStart + corners[i + 1];
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, from, read);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, from, read + readStride);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, from, read + 2 * readStride);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, from, read + 3 * readStride);
      DoubleVector x4 = DoubleVector.fromArray(SPECIES, from, read + 4 * readStride);
      DoubleVector x5 = DoubleVector.fromArray(SPECIES, from, read + 5 * readStride);
      DoubleVector x6 = DoubleVector.fromArray(SPECIES, from, read + 6 * readStride);
      DoubleVector x7 = DoubleVector.fromArray(SPECIES, from, read + 7 * readStride);
      DoubleVector crossing = x4.blend(x0, UPPER_4).rearrange(SWAP_4);
      x0 = x0.blend(crossing, UPPER_4);
      x4 = crossing.blend(x4, UPPER_4);
      crossing = x5.blend(x1, UPPER_4).rearrange(SWAP_4);
      x1 = x1.blend(crossing, UPPER_4);
      x5 = crossing.blend(x5, UPPER_4);
      crossing = x6.blend(x2, UPPER_4).rearrange(SWAP_4);
      x2 = x2.blend(crossing, UPPER_4);
      x6 = crossing.blend(x6, UPPER_4);
      crossing = x7.blend(x3, UPPER_4).rearrange(SWAP_4);
      x3 = x3.blend(crossing, UPPER_4);
      x7 = crossing.blend(x7, UPPER_4);
      crossing = x2.blend(x0, UPPER_2).rearrange(SWAP_2);
      x0 = x0.blend(crossing, UPPER_2);
      x2 = crossing.blend(x2, UPPER_2);
      crossing = x3.blend(x1, UPPER_2).rearrange(SWAP_2);
      x1 = x1.blend(crossing, UPPER_2);
      x3 = crossing.blend(x3, UPPER_2);
      crossing = x6.blend(x4, UPPER_2).rearrange(SWAP_2);
      x4 = x4.blend(crossing, UPPER_2);
      x6 = crossing.blend(x6, UPPER_2);
      crossing = x7.blend(x5, UPPER_2).rearrange(SWAP_2);
      x5 = x5.blend(crossing, UPPER_2);
      x7 = crossing.blend(x7, UPPER_2);
      crossing = x1.blend(x0, UPPER_1).rearrange(SWAP_1);
      x0 = x0.blend(crossing, UPPER_1);
      x1 = crossing.blend(x1, UPPER_1);
      crossing = x3.blend(x2, UPPER_1).rearrange(SWAP_1);
      x2 = x2.blend(crossing, UPPER_1);
      x3 = crossing.blend(x3, UPPER_1);
      crossing = x5.blend(x4, UPPER_1).rearrange(SWAP_1);
      x4 = x4.blend(crossing, UPPER_1);
      x5 = crossing.blend(x5, UPPER_1);
      crossing = x7.blend(x6, UPPER_1).rearrange(SWAP_1);
      x6 = x6.blend(crossing, UPPER_1);
      x7 = crossing.blend(x7, UPPER_1);
      x0.intoArray(to, write);
      x1.intoArray(to, write + writeStride);
      x2.intoArray(to, write + 2 * writeStride);
      x3.intoArray(to, write + 3 * writeStride);
      x4.intoArray(to, write + 4 * writeStride);
      x5.intoArray(to, write + 5 * writeStride);
      x6.intoArray(to, write + 6 * writeStride);
      x7.intoArray(to, write + 7 * writeStride);
    }
  }

  static void transpose4(double[] from, int fromStart, double[] to, int toStart, Tiling tiling) {
    int[] corners = tiling.corners;
    int readStride = tiling.readStride;
    int writeStride = tiling.writeStride;
    for (int i = 0; i < corners.length - 1; i += 2) {
      int read = fromStart + corners[i];
      int write = toStart + corners[i + 1];
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, from, read);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, from, read + readStride);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, from, read + 2 * readStride);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, from, read + 3 * readStride);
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
  static void transpose2(double[] from, int fromStart, double[] to, int toStart, Tiling tiling) {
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
