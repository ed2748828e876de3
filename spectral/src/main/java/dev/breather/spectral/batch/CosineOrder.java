package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * The kernels that bring a line into the order of a cosine series, and back. Each two vectors of it
 * give one of their even points, and one of their odd points backwards. The table has the places of
 * these two in the panel. A vector must have four lanes or more.
 */
final class CosineOrder {
  private static final int HALF = LANES / 2;
  private static final VectorMask<Double> UPPER = VectorMask.fromLong(SPECIES, -1L << HALF);
  private static final VectorShuffle<Double> EVENS_FIRST = shuffle(0, false);
  private static final VectorShuffle<Double> ODDS_FIRST = shuffle(HALF, false);
  private static final VectorShuffle<Double> FROM_EVENS_FIRST = shuffle(0, true);
  private static final VectorShuffle<Double> FROM_ODDS_FIRST = shuffle(HALF, true);

  private CosineOrder() {}

  private static VectorShuffle<Double> shuffle(int rotation, boolean inverse) {
    int[] order = new int[LANES];
    Arrays.setAll(order, lane -> SeriesKind.COSINE.point(lane ^ rotation, LANES));
    int[] back = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      back[order[lane]] = lane;
    }
    return VectorShuffle.fromArray(SPECIES, inverse ? back : order, 0);
  }

  static void part(int[] places, double[] line, double[] panel, int origin) {
    for (int i = 0; i < places.length - 1; i += 2) {
      DoubleVector first = fromArray(SPECIES, line, i * LANES).rearrange(EVENS_FIRST);
      DoubleVector second = fromArray(SPECIES, line, i * LANES + LANES).rearrange(ODDS_FIRST);
      first.blend(second, UPPER).intoArray(panel, origin + places[i]);
      second.blend(first, UPPER).intoArray(panel, origin + places[i + 1]);
    }
  }

  static void mesh(int[] places, double[] line, double[] panel, int origin) {
    for (int i = 0; i < places.length - 1; i += 2) {
      DoubleVector evens = fromArray(SPECIES, panel, origin + places[i]);
      DoubleVector odds = fromArray(SPECIES, panel, origin + places[i + 1]);
      evens.blend(odds, UPPER).rearrange(FROM_EVENS_FIRST).intoArray(line, i * LANES);
      odds.blend(evens, UPPER).rearrange(FROM_ODDS_FIRST).intoArray(line, i * LANES + LANES);
    }
  }
}
