package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/**
 * Shares lines among panels. Each gets enough to fill one vector at least, so a lane without a line
 * of its own can repeat another, and no load or store needs a mask.
 */
record Batches(int lines) {
  int count() {
    return (lines + WIDTH - 1) / WIDTH;
  }

  int first(int batch) {
    return batch == count() ? lines : Math.min(batch * WIDTH, lines - LANES);
  }

  int size(int batch) {
    return first(batch + 1) - first(batch);
  }

  /** In a batch of this size. Its two vectors overlap unless it is full. */
  static int lineOfLane(int lane, int size) {
    return lane < LANES ? lane : lane + size - WIDTH;
  }

  int batchOf(int line) {
    return line >= lines - LANES ? count() - 1 : line / WIDTH;
  }
}
