package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The signs that a sine series gives to the values in a panel. */
final class SineSigns {
  /** The place of each vector that has a negative sign, and the place of its signs. */
  final int[] pairs;

  final double[] values;

  /** Other series have none. */
  SineSigns(SeriesKind kind, int vectors, IntUnaryOperator pointOfPlace) {
    int[] found = new int[2 * vectors];
    int filled = 0;
    double[] signs = new double[LANES];
    double[] runs = {};
    for (int vector = 0; kind == SeriesKind.SINE && vector < vectors * LANES; vector += LANES) {
      boolean any = false;
      for (int lane = 0; lane < LANES; lane++) {
        signs[lane] = kind.sign(pointOfPlace.applyAsInt(vector + lane));
        any |= signs[lane] < 0;
      }
      if (!any) {
        continue;
      }
      // Neighbours nearly always have the same signs, and share them.
      if (filled == 0 || !Arrays.equals(signs, 0, LANES, runs, runs.length - LANES, runs.length)) {
        runs = Arrays.copyOf(runs, runs.length + LANES);
        System.arraycopy(signs, 0, runs, runs.length - LANES, LANES);
      }
      found[filled++] = vector;
      found[filled++] = runs.length - LANES;
    }
    pairs = Arrays.copyOf(found, filled);
    values = runs;
  }

  void apply(Kernels kernels, Panel panel) {
    if (pairs.length > 0) {
      kernels.flip(this, panel);
    }
  }
}
