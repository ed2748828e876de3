package dev.breather.spectral.batch;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Does something to each panel of a grid. Tasks take runs of panels, and each has its own scratch.
 */
final class PanelLoop {
  /** The work on one panel. */
  @FunctionalInterface
  interface Action {
    void apply(Kernels kernels, int index, double[] from, double[] to, Panel panel);
  }

  private static final int POINTS_PER_TASK = 1 << 14;
  private static final int MAX_TASKS = 32;

  /** Keeps the scratch a small part of the grid's memory. */
  private static final int MIN_PANELS_PER_TASK = 4;

  private static final double[] NONE = {};
  private static final Action IDLE = (kernels, index, from, to, panel) -> {};

  private final int panels;
  private final int points;
  private final KernelsAndThreads crew;
  private final Panel[] scratch;
  private final IntConsumer task = this::runTask;

  // The arguments of the call under way. As fields, they let the task be made only once.
  private Action action = IDLE;
  private Kernels chosen = Kernels.SCALAR;
  private double[] source = NONE;
  private double[] target = NONE;

  PanelLoop(int panels, int rows, KernelsAndThreads crew) {
    this.panels = panels;
    this.crew = crew;
    points = (int) Math.min(Integer.MAX_VALUE, (long) panels * rows * Lanes.WIDTH);
    int most =
        Math.min(points / POINTS_PER_TASK, Math.min(MAX_TASKS, panels / MIN_PANELS_PER_TASK));
    scratch = new Panel[Integer.highestOneBit(Math.max(1, most))];
    Arrays.setAll(scratch, number -> new Panel(rows));
  }

  void run(Action work, double[] from, double[] to) {
    Kernels kernels = crew.kernels().apply(points);
    if (scratch.length == 1) {
      scratch[0].prepare(kernels, points);
      for (int index = 0; index < panels; index++) {
        work.apply(kernels, index, from, to, scratch[0]);
      }
      return;
    }
    action = work;
    chosen = kernels;
    source = from;
    target = to;
    crew.workers().forEach(scratch.length, task);
    // The caller may need the memory of these arrays for its next ones.
    source = NONE;
    target = NONE;
  }

  private void runTask(int number) {
    scratch[number].prepare(chosen, points / scratch.length);
    int end = (int) ((long) panels * (number + 1) / scratch.length);
    for (int index = (int) ((long) panels * number / scratch.length); index < end; index++) {
      action.apply(chosen, index, source, target, scratch[number]);
    }
  }
}
