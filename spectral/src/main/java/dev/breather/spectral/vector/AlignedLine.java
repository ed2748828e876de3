package dev.breather.spectral.vector;

import static dev.breather.spectral.vector.Butterflies.LANES;

/**
 * Scratch for the values of a whole grid, whose vectors do not straddle cache lines. Java does not
 * tell where an array lies, so the origin is found by timing. No result depends on it.
 */
final class AlignedLine {
  /** A collection may have moved the array. A short run is over before the first trial. */
  private static final int POINTS_BETWEEN_TRIALS = 1 << 22;

  private static final int HALF_OF_A_TRIAL = 512;
  private static final int ROUNDS = 3;

  final double[] data;
  private final int size;
  private int origin;
  private int pointsSinceTrial;

  AlignedLine(int size) {
    this.size = size;
    data = new double[Math.max(size, 2 * HALF_OF_A_TRIAL) + LANES];
  }

  /** The index at which the next use should start. It leaves the data undefined. */
  int nextOrigin() {
    pointsSinceTrial += size;
    if (pointsSinceTrial >= POINTS_BETWEEN_TRIALS) {
      pointsSinceTrial = 0;
      long least = Long.MAX_VALUE;
      for (int trial = 0; trial < ROUNDS * LANES; trial++) {
        long start = System.nanoTime();
        Butterflies.real(data, trial % LANES, HALF_OF_A_TRIAL, HALF_OF_A_TRIAL);
        long nanos = System.nanoTime() - start;
        if (nanos < least) {
          least = nanos;
          origin = trial % LANES;
        }
      }
    }
    return origin;
  }
}
