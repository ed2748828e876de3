package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.Arrays;

/**
 * Scratch that holds many lines side by side. A vector that straddles two cache lines takes half as
 * long again to store, but Java neither aligns arrays nor tells where they lie. So a panel times
 * each possible origin now and then, and keeps the fastest. No result depends on which that is.
 */
final class Panel {
  /** A collection may have moved the array. Timing it this seldom adds under 1%. */
  private static final int POINTS_BETWEEN_TRIALS = 1 << 22;

  private static final int ROUNDS = 3;
  private static final int STORES = 256;
  private static final int[] TRIAL = new int[STORES];

  static {
    Arrays.setAll(TRIAL, i -> i % 2 * WIDTH);
  }

  final double[] data;

  /** The index of the first row. */
  int origin;

  private final long[] nanos = new long[LANES];
  private long pointsUntilTrial;

  Panel(int rows) {
    data = new double[Math.max(rows, 2) * WIDTH + LANES];
  }

  /** Call before work on this many points. The panel's contents are then undefined. */
  void prepare(Kernels kernels, int points) {
    if (kernels == Kernels.VECTOR) {
      pointsUntilTrial -= points;
      if (pointsUntilTrial < 0) {
        pointsUntilTrial = POINTS_BETWEEN_TRIALS;
        align();
      }
    }
  }

  private void align() {
    Arrays.fill(nanos, Long.MAX_VALUE);
    for (int i = 0; i < ROUNDS * LANES; i++) {
      long before = System.nanoTime();
      Rows.clear(TRIAL, data, i % LANES);
      nanos[i % LANES] = Math.min(nanos[i % LANES], System.nanoTime() - before);
    }
    for (int candidate = 0; candidate < LANES; candidate++) {
      if (nanos[candidate] < nanos[origin]) {
        origin = candidate;
      }
    }
  }
}
