package dev.breather.runner.task;

import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;

/** Chooses the number of steps between the records of a run. */
final class RecordPlan {
  private static final int USUAL_RECORDS = 100;
  private static final long USUAL_BYTES = 200_000_000;

  private RecordPlan() {}

  static long stride(Cell cell) {
    Clock clock = cell.job().clock();
    if (cell.recordInterval().isEmpty()) {
      long records = Math.max(1, Math.min(USUAL_RECORDS, USUAL_BYTES / recordBytes(cell.job())));
      return Math.max(1, Math.round((double) clock.steps() / records));
    }
    double interval = cell.recordInterval().getAsDouble();
    long stride = Math.max(1, Math.round(Math.min(interval / clock.step(), Clock.MAX_STEPS)));
    if (Math.abs(stride * clock.step() - interval) > 1e-9 * interval) {
      Log.note(
          "output.every "
              + Numbers.brief(interval)
              + " is not a whole number of steps; recording every "
              + Words.count(stride, "step")
              + ", which is "
              + Numbers.brief(stride * clock.step()));
    }
    return stride;
  }

  static long recordBytes(Job job) {
    return 2L * Double.BYTES * (job.discretization().size() + 1);
  }
}
