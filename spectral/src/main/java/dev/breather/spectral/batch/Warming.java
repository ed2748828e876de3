package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Vector code crawls until it is compiled, and compiling it takes longer than a small run. So
 * transforms begin on the scalar kernels. Once those have had some work, a thread rehearses the
 * vector kernels, which then take over. No result shows when.
 */
final class Warming {
  /** The scalar kernels sweep these in a few hundredths of a second. */
  private static final long POINTS_BEFORE_REHEARSAL = 4_000_000;

  // Together, well past the thresholds of the optimising compiler.
  private static final int CALLS = 1000;
  private static final int STEPS = 24;

  private static final AtomicLong POINTS = new AtomicLong();
  private static volatile boolean ready;

  private Warming() {}

  /** The kernels for a sweep over this many points. */
  static Kernels kernels(int points) {
    if (ready) {
      return Kernels.VECTOR;
    }
    long before = POINTS.getAndAdd(points);
    if (before < POINTS_BEFORE_REHEARSAL && before + points >= POINTS_BEFORE_REHEARSAL) {
      Thread thread = new Thread(Warming::finish, "breather-kernels");
      thread.setDaemon(true);
      thread.start();
    }
    return Kernels.SCALAR;
  }

  /** Returns when the vector kernels have taken over. */
  static synchronized void finish() {
    if (ready) {
      return;
    }
    Kernels kernels = Kernels.VECTOR;
    RowMap map = new RowMap(STEPS);
    int[] butterflies = new int[2 * STEPS];
    int[] tiles = new int[LANES * STEPS];
    double[] zeros = new double[4 * LANES * STEPS];
    for (int call = 0; call < CALLS; call++) {
      for (int radix = 2; radix <= 5; radix++) {
        kernels.pass(radix, zeros, butterflies, WIDTH, zeros);
      }
      kernels.move(map, zeros, 0, zeros, 0);
      kernels.separate(map, zeros, zeros, 0, LANES);
      kernels.join(map, zeros, zeros, 0, LANES);
      kernels.separateTwisted(map.rows, zeros, zeros, zeros, 0, LANES);
      kernels.joinTwisted(map.rows, zeros, zeros, zeros, 0, LANES);
      kernels.transpose(zeros, 0, tiles, zeros, 0, tiles);
    }
    ready = true;
  }
}
