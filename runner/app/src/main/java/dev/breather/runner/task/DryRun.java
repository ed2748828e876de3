package dev.breather.runner.task;

import dev.breather.runner.execution.Forecast;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.SlurmMemory;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.output.PlainTable;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** {@code --dry-run}: what a plan would cost. It writes nothing. */
final class DryRun {
  private static final int MAX_LISTED = 200;

  /** Two checkpoints, of four arrays or so, each saved twice. */
  private static final int CHECKPOINT_FIELDS = 16;

  private DryRun() {}

  /**
   * The files that are written at the end take {@code bytes}, and {@code caveat} follows the time.
   */
  static String describe(
      Experiment experiment, Plan plan, JobRunner runner, double bytes, String caveat) {
    List<WorkItem> items = plan.items();
    List<Cell> cells = experiment.cells();
    int atOnce = runner.concurrency(items);
    double largest = over(items, WorkItem::memory).getMax();
    List<String> memory =
        List.of(
            "memory",
            Numbers.bytes(atOnce * largest)
                + " for grids"
                + (largest > MemoryEstimate.available() ? ", which does not fit in the " : ", of ")
                + Numbers.bytes(MemoryEstimate.available())
                + " available");
    List<String> slurm = List.of("on Slurm", "ask for at least " + SlurmMemory.option(largest));
    if (items.stream().anyMatch(WorkItem::isSearch)) {
      return PlainTable.write(
          List.of(
              List.of("cells", Integer.toString(cells.size())),
              memory,
              List.of("steps, disk, time", "unknown until the search for the tolerance has run"),
              slurm),
          2);
    }
    Forecast forecast = new Forecast(runner.environment());
    List<List<String>> lines = new ArrayList<>(List.of(List.of("cell", "method", "steps", "time")));
    for (Cell cell : cells.subList(0, Math.min(MAX_LISTED, cells.size()))) {
      Job job = cell.job();
      lines.add(
          List.of(
              experiment.describe(cell, sweep -> true),
              job.label(),
              Long.toString(job.clock().steps()),
              duration(forecast.seconds(job))));
    }
    long others =
        items.get(0).product().isPresent()
            ? 0
            : items.size() - cells.stream().map(Cell::job).distinct().count();
    double steps = over(items, item -> (double) item.job().clock().steps()).getSum();
    double points = over(items, item -> (double) item.job().discretization().size()).getMax();
    double disk =
        bytes
            + over(items, WorkItem::disk).getSum()
            + points * atOnce * CHECKPOINT_FIELDS * Double.BYTES;
    DoubleSummaryStatistics seconds = over(items, item -> forecast.seconds(item.job()));
    String condition =
        items.size() == 1
            ? "on one thread"
            : "with " + Words.count(atOnce, "job") + " at a time, " + caveat;
    return PlainTable.write(lines, 2)
        + (cells.size() > MAX_LISTED ? "...\n\n" : "\n")
        + PlainTable.write(
            List.of(
                List.of(
                    "cells",
                    cells.size()
                        + (others == 0
                            ? ""
                            : ", and " + Words.count(others, "run") + " for references")),
                List.of("steps", Numbers.significant(steps, 15)),
                memory,
                List.of("disk", "up to " + Numbers.bytes(disk)),
                List.of(
                    "time",
                    duration(Math.max(seconds.getSum() / atOnce, seconds.getMax()))
                        + " of stepping, "
                        + condition),
                slurm),
            2);
  }

  private static DoubleSummaryStatistics over(
      List<WorkItem> items, ToDoubleFunction<WorkItem> cost) {
    return items.stream().mapToDouble(cost).summaryStatistics();
  }

  private static String duration(double seconds) {
    return Double.isNaN(seconds) ? "unknown" : Numbers.duration(seconds);
  }
}
