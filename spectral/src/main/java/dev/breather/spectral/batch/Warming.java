package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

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
  private static final int STEPS = 8;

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
    int[] rows = new int[4 * STEPS];
    Tiling tiling = new Tiling(new int[2 * STEPS], 0, 0);
    Signs signs = new Signs(2 * STEPS, place -> true);
    Panel panel = new Panel(2 * STEPS);
    double[] zeros = panel.data;
    LaneMap lanes = new LaneMap(new int[STEPS], zeros, LANES);
    for (int call = 0; call < CALLS; call++) {
      for (int radix = 2; radix <= 5; radix++) {
        kernels.pass(radix, panel, rows, zeros, call % 2 == 0);
      }
      for (int radix = 3; radix <= 5; radix++) {
        kernels.split(radix, panel, rows, zeros);
        kernels.merge(radix, panel, rows, zeros);
      }
      kernels.analyse(lanes, panel, zeros, 0);
      kernels.synthesise(lanes, panel, zeros, 0);
      kernels.multiply(zeros, zeros, 0, 0, zeros, 0);
      if (LANES > 2) {
        Combs.part(lanes.rows, zeros, zeros, 0);
        Combs.mesh(lanes.rows, zeros, zeros, 0);
      }
      kernels.move(map, zeros, 0, zeros, 0);
      kernels.separate(map, panel, zeros, 0, LANES);
      kernels.join(map, panel, zeros, 0, LANES);
      kernels.separateTwisted(rows, zeros, panel, zeros, 0);
      kernels.joinTwisted(rows, zeros, panel, zeros, 0);
      kernels.flip(signs, panel);
      kernels.transpose(zeros, 0, zeros, 0, tiling);
      Rows.clear(rows, zeros, 0);
    }
    ready = true;
  }
}
