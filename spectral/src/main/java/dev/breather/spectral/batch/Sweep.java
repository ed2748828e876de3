package dev.breather.spectral.batch;

import dev.breather.api.Workers;
import java.util.function.IntConsumer;

/**
 * Does something to each panel of a grid. Tasks take runs of panels, and each has its own scratch.
 */
final class Sweep {
  /** The work on one panel. */
  @FunctionalInterface
  interface Action {
    void apply(int index, double[] from, double[] to, double[][] scratch);
  }

  private static final int POINTS_PER_TASK = 1 << 14;
  private static final int MAX_TASKS = 32;

  /** Keeps the scratch a small part of the grid's memory. */
  private static final int MIN_PANELS_PER_TASK = 4;

  private static final double[] NONE = {};
  private static final Action IDLE = (index, from, to, scratch) -> {};

  private final int panels;
  private final Workers workers;
  private final double[][][] scratch;
  private final IntConsumer task = this::runTask;

  // The arguments of the call under way. As fields, they let the task be made only once.
  private Action action = IDLE;
  private double[] source = NONE;
  private double[] target = NONE;

  Sweep(int panels, int rows, int scratchPanels, Workers workers) {
    this.panels = panels;
    this.workers = workers;
    long bySize = (long) panels * rows * Lanes.WIDTH / POINTS_PER_TASK;
    int most = (int) Math.min(bySize, Math.min(MAX_TASKS, panels / MIN_PANELS_PER_TASK));
    scratch =
        new double[Integer.highestOneBit(Math.max(1, most))][scratchPanels][rows * Lanes.WIDTH];
  }

  void run(Action work, double[] from, double[] to) {
    if (scratch.length == 1) {
      for (int index = 0; index < panels; index++) {
        work.apply(index, from, to, scratch[0]);
      }
      return;
    }
    action = work;
    source = from;
    target = to;
    workers.forEach(scratch.length, task);
    // The caller may need the memory of these arrays for its next ones.
    source = NONE;
    target = NONE;
  }

  private void runTask(int number) {
    int end = (int) ((long) panels * (number + 1) / scratch.length);
    for (int index = (int) ((long) panels * number / scratch.length); index < end; index++) {
      action.apply(index, source, target, scratch[number]);
    }
  }
}
