package dev.breather.runner.task;

import dev.breather.runner.execution.Forecast;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.output.PlainTable;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.study.Study;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code --dry-run}: what a command would cost. It writes nothing. */
public final class DryRun {
  private static final int MAX_LISTED = 200;

  /** Two checkpoints, of four arrays or so, each saved twice. */
  private static final int CHECKPOINT_FIELDS = 16;

  private final Experiment experiment;
  private final MemoryEstimate memoryEstimate = new MemoryEstimate();
  private final Forecast forecast;
  private final Session session;

  public DryRun(Experiment experiment, Session session) {
    this.experiment = experiment;
    this.session = session;
    forecast = new Forecast(session.registry());
  }

  public String ofRun() {
    Cell cell = RunTask.onlyCell(experiment);
    Job job = cell.job();
    double memory = memoryEstimate.ofRun(job);
    if (cell.tolerance().isPresent()) {
      return unknownSteps(memoryEstimate.ofCell(job));
    }
    double records = Math.ceil((double) job.clock().steps() / (double) RecordPlan.stride(cell)) + 1;
    return table(
        List.of(job),
        memory,
        memory,
        records * (double) RecordPlan.recordBytes(job) + checkpointBytes(job),
        forecast.seconds(job),
        "on one thread");
  }

  public String ofStudy() {
    List<Job> cells = experiment.cells().stream().map(Cell::job).toList();
    if (experiment.cells().get(0).tolerance().isPresent()) {
      return unknownSteps(cells.stream().mapToDouble(memoryEstimate::ofCell).max().orElseThrow());
    }
    List<Job> references =
        Study.referenceJobs(
            experiment, new JobRunner(session.registry(), 1, Progress.NONE, Optional.empty()));
    List<Job> jobs = Stream.concat(cells.stream(), references.stream()).distinct().toList();
    double largest = jobs.stream().mapToDouble(memoryEstimate::ofCell).max().orElseThrow();
    int atOnce =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.min(session.threads(), jobs.size()),
                    MemoryEstimate.available() / largest));
    double disk =
        jobs.stream().mapToDouble(Forecast::storedBytes).sum()
            + atOnce * jobs.stream().mapToDouble(DryRun::checkpointBytes).max().orElseThrow();
    double seconds =
        Math.max(
            jobs.stream().mapToDouble(forecast::seconds).sum() / atOnce,
            jobs.stream().mapToDouble(forecast::seconds).max().orElseThrow());
    return table(
        jobs,
        largest,
        atOnce * largest,
        disk,
        seconds,
        "with "
            + Words.count(atOnce, "job")
            + " at a time, and more if a reference needs refining");
  }

  private static double checkpointBytes(Job job) {
    return (double) CHECKPOINT_FIELDS * Double.BYTES * (double) job.discretization().size();
  }

  private String table(
      List<Job> jobs,
      double largest,
      double memory,
      double disk,
      double seconds,
      String condition) {
    List<List<String>> lines = new ArrayList<>(List.of(List.of("cell", "method", "steps", "time")));
    experiment.cells().stream()
        .limit(MAX_LISTED)
        .forEach(
            cell ->
                lines.add(
                    List.of(
                        experiment.describe(cell, sweep -> true),
                        cell.job().label(),
                        Long.toString(cell.job().clock().steps()),
                        duration(forecast.seconds(cell.job())))));
    long others = jobs.size() - experiment.cells().stream().map(Cell::job).distinct().count();
    return PlainTable.write(lines, 2)
        + (experiment.cells().size() > MAX_LISTED ? "...\n" : "")
        + "\n"
        + PlainTable.write(
            List.of(
                List.of(
                    "cells",
                    experiment.cells().size()
                        + (others == 0
                            ? ""
                            : ", and " + Words.count(others, "run") + " for references")),
                List.of(
                    "steps",
                    Numbers.significant(
                        jobs.stream().mapToDouble(job -> (double) job.clock().steps()).sum(), 15)),
                List.of("memory", memory(memory, largest)),
                List.of("disk", "up to " + Numbers.bytes(disk)),
                List.of("time", duration(seconds) + " of stepping, " + condition)),
            2);
  }

  private static String duration(double seconds) {
    return Double.isNaN(seconds) ? "unknown" : Numbers.duration(seconds);
  }

  private static String memory(double bytes, double largestJob) {
    return Numbers.bytes(bytes)
        + " for grids"
        + (largestJob > MemoryEstimate.available() ? ", which does not fit in the " : ", of ")
        + Numbers.bytes(MemoryEstimate.available())
        + " available";
  }

  private String unknownSteps(double memory) {
    return PlainTable.write(
        List.of(
            List.of("cells", Integer.toString(experiment.cells().size())),
            List.of("memory", memory(memory, memory)),
            List.of("steps, disk, time", "unknown until the search for the tolerance has run")),
        2);
  }
}
