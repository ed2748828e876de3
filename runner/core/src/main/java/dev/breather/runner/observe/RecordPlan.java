package dev.breather.runner.observe;

import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;

/** Chooses the number of steps between the records of a run. */
public final class RecordPlan {
  private static final int USUAL_RECORDS = 100;
  private static final long USUAL_BYTES = 200_000_000;

  private RecordPlan() {}

  public static long stride(Cell cell) {
    if (cell.recordInterval().isEmpty()) {
      return usualStride(cell.job());
    }
    double steps = cell.recordInterval().getAsDouble() / cell.job().clock().step();
    return Math.max(1, Math.round(Math.min(steps, Clock.MAX_STEPS)));
  }

  static long usualStride(Job job) {
    return Math.max(1, Math.round((double) job.clock().steps() / (double) usualRecords(job)));
  }

  public static long usualRecords(Job job) {
    return Math.max(1, Math.min(USUAL_RECORDS, USUAL_BYTES / recordBytes(job)));
  }

  /** Says so if the records cannot fall where the config asks. */
  public static void noteRounding(Cell cell) {
    double actual = (double) stride(cell) * cell.job().clock().step();
    double interval = cell.recordInterval().orElse(actual);
    if (Math.abs(actual - interval) > 1e-9 * interval) {
      Log.note(
          "output.every "
              + Numbers.brief(interval)
              + " is not a whole number of steps; recording every "
              + Words.count(stride(cell), "step")
              + ", which is "
              + Numbers.brief(actual));
    }
  }

  /** The size of fields.nc. */
  public static double bytes(Cell cell) {
    return (Math.ceil((double) cell.job().clock().steps() / (double) stride(cell)) + 1)
        * (double) recordBytes(cell.job());
  }

  private static long recordBytes(Job job) {
    return 2L * Double.BYTES * (job.size() + 1);
  }
}
