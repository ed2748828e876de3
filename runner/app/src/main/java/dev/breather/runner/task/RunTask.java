package dev.breather.runner.task;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.advice.Advice;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.engine.Engine;
import dev.breather.runner.engine.Request;
import dev.breather.runner.engine.RunStorage;
import dev.breather.runner.engine.Storage;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.log.Log;
import dev.breather.runner.observe.RecordPlan;
import dev.breather.runner.observe.SamplePlan;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.ShownField;
import dev.breather.runner.output.PlainTable;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.output.RunSeriesCsv;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.report.Movies;
import dev.breather.runner.report.RunReport;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.store.DiskRoom;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code breather run}: one simulation, with a fixed step or to a tolerance. */
public final class RunTask extends Task<Scan> {
  private static final List<String> FILES = List.of(Recorder.FILE, "summary.json", "report.html");

  private static final long MAX_SIZE_SIDE_BY_SIDE = 1 << 18;

  private final Cell cell;

  private @Nullable Solution solution;

  public RunTask(Experiment experiment, Session session) {
    super("run", FILES, experiment, session);
    if (!experiment.sweeps().isEmpty()) {
      throw new InputException(
          "run takes one value for each key, and a list is a sweep; use 'breather scan' for numbers"
              + " from each run, 'breather compare' for errors, or choose with"
              + experiment.sweeps().stream()
                  .map(sweep -> " --set " + Words.quote(sweep.key() + "=" + sweep.values().get(0)))
                  .collect(Collectors.joining()));
    }
    cell = experiment.cells().get(0);

    Sampler.requireRoom(cell);
  }

  @Override
  public Plan plan() {
    Job job = cell.job();
    boolean judged =
        cell.tolerance().isPresent()
            || assurance.equals(Assurance.ALWAYS)
            || job.problem().errorAt() == ErrorAt.WORST;
    double memory =
        (judged ? RunCheck.memory(job, runner) : runner.memory().ofRun(job))
            + (double) Sampler.bytes(job, cell.observations());
    return Plan.of(
        new Plan.Stage(
            "run",
            List.of(
                WorkItem.of(cell, memory, RecordPlan.bytes(cell) + seriesBytes(), this::solve))));
  }

  private void solve(JobRunner share) {
    Storage storage = new RunStorage(workspace.map(Workspace::folder));
    solution =
        new Engine(share)
            .solve(
                new Request(
                    cell, Request.all(cell, Set.of(Quantity.Statistic.END)), assurance, storage));
  }

  /** series.csv, and the journal from which a run resumes. */
  private double seriesBytes() {
    return (double) Sampler.count(cell)
        * (cell.observations().byName().size() + 1)
        * (RunSeriesCsv.ENTRY_BYTES + Double.BYTES);
  }

  @Override
  public void check() {
    preflight(Preflight.Purpose.OBSERVING);
    Job job = cell.job();
    // A picture that cannot be drawn is refused before the run, and not after it.
    cell.observations()
        .shown()
        .forEach(
            (name, formula) ->
                ShownField.requirePossible(
                    name,
                    formula,
                    job.problem(),
                    runner.environment().mesh(job.problem(), job.discretization())));
    if (cell.tolerance().isEmpty()) {
      RecordPlan.noteRounding(cell);
      noteSampling(cell.job());
    }
  }

  private void noteSampling(Job job) {
    new SamplePlan(job, cell.observations()).rounding().ifPresent(Log::note);
  }

  @Override
  public void requireRoom(Destination destination) {
    if (!cell.observations().isEmpty()) {
      DiskRoom.require(
          destination.folder(), seriesBytes(), "the samples", "take a longer time between samples");
    }
  }

  @Override
  void requireResumable(Workspace folder) {
    ResumeGuard.check(cell, folder);
  }

  @Override
  Scan conclude() {
    Ending ending = Objects.requireNonNull(solution).ending();
    if (ending instanceof Ending.Threw || ending instanceof Ending.OutOfReach) {
      throw new RunException(ending.cause());
    }
    if (cell.tolerance().isPresent()) {
      noteSampling(solution.job());
    }
    Scan run =
        new Scan(experiment, List.of(new CellSolution(cell, solution, Recorder.FILE)), Map.of());
    Advice advice = new Advice(experiment, warnings);
    advice.ofFindings(run.cells());
    advice.remarks(run.cells()).forEach(Log::note);
    return run;
  }

  @Override
  List<ResultWriter<Scan>> writers(Destination destination) {
    List<ResultWriter<Scan>> pictures =
        new ArrayList<>(List.of(RunReport.writer(runner.environment())));
    if (!destination.isTemporary()) {
      pictures.add(Movies.writer(runner.environment()));
    }
    // Each holds a record of the fields, so large grids take them in turn.
    int threads = cell.job().size() <= MAX_SIZE_SIDE_BY_SIDE ? runner.threads() : 1;
    return List.of(
        RunSummary.WRITER,
        RunSeriesCsv.WRITER,
        destination.report(
            (run, files) ->
                Parallel.forEach(pictures, threads, writer -> writer.write(run, files))));
  }

  @Override
  boolean stores(Destination destination) {
    return !destination.isTemporary();
  }

  @Override
  void requireSuccess(Scan run) {
    Ending ending = run.cells().get(0).solution().ending();
    if (ending instanceof Ending.Finished) {
      return;
    }
    String records =
        workspace
            .filter(place -> runner.store().isPresent())
            .map(
                place ->
                    "; the records up to t = "
                        + Numbers.brief(new RunSummary(run).time())
                        + " are in "
                        + place.folder().claim(Recorder.FILE))
            .orElse("");
    throw new RunException(ending.cause() + records + Advice.remedy(ending));
  }

  @Override
  public String summary(Scan run) {
    return PlainTable.write(new RunSummary(run).lines(), 2);
  }
}
