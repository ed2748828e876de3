package dev.breather.runner.task;

import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.accuracy.StepSearch;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.advice.RunAdvice;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.log.Log;
import dev.breather.runner.log.Warning;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.observe.EnergyBudget;
import dev.breather.runner.observe.Ledger;
import dev.breather.runner.observe.RecordPlan;
import dev.breather.runner.observe.ResolutionWatch;
import dev.breather.runner.observe.SamplePlan;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Snapshots;
import dev.breather.runner.output.PlainTable;
import dev.breather.runner.output.RunSeriesCsv;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.records.EnergyWatch;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.report.RunReport;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.store.DiskRoom;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code breather run}: one simulation, with a fixed step or to a tolerance. */
public final class RunTask extends Task<FinishedRun> {
  private static final List<String> FILES = List.of(Recorder.FILE, "summary.json", "report.html");

  private final Cell cell;
  private final Checking checking;
  private @Nullable FinishedRun latest;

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
    checking = session.checking();
    Sampler.requireRoom(cell);
  }

  @Override
  public Plan plan() {
    Job job = cell.job();
    long sampling = Sampler.bytes(job, cell.observations());
    WorkItem item =
        cell.tolerance().isPresent()
            ? WorkItem.search(
                cell, RunCheck.memory(job, runner) + sampling, share -> guard(this::toTolerance))
            : new WorkItem(
                job,
                "",
                sampling
                    + (checking == Checking.ALWAYS || job.problem().errorAt() == ErrorAt.WORST
                        ? RunCheck.memory(job, runner)
                        : runner.memory().ofRun(job)),
                RecordPlan.bytes(cell) + seriesBytes(),
                share -> guard(this::withFixedStep));
    return Plan.of(new Plan.Stage("run", List.of(item)));
  }

  /** series.csv, and the journal from which a run resumes. */
  private double seriesBytes() {
    return (double) Sampler.count(cell)
        * (cell.observations().byName().size() + 1)
        * (RunSeriesCsv.ENTRY_BYTES + Double.BYTES);
  }

  private void noteSampling(Job job) {
    new SamplePlan(job, cell.observations()).rounding().ifPresent(Log::note);
  }

  private void guard(Supplier<FinishedRun> run) {
    latest =
        Failures.guard(
            run,
            failure -> {
              throw new RunException(cell.job().describe(failure), failure);
            });
  }

  @Override
  public void check() {
    Preflight.check(experiment, runner.environment(), false).forEach(warnings::add);
    if (!cell.observations().isEmpty()) {
      Sampler.check(cell, runner.environment().dynamics(cell.job()));
    }
  }

  @Override
  public void requireRoom(Destination destination) {
    if (cell.observations().isEmpty()) {
      return;
    }
    double needed = seriesBytes();
    double room = DiskRoom.of(destination.folder(), needed);
    if (needed > room) {
      throw new InputException(
          "output.sample: the samples need %s, and %s has room for %s; take a longer time between samples, or choose another folder with --out"
              .formatted(Numbers.bytes(needed), destination.folder(), Numbers.bytes(room)));
    }
  }

  @Override
  void requireResumable(Workspace folder) {
    ResumeGuard.check(cell, folder);
  }

  private FinishedRun withFixedStep() {
    Job job = cell.job();
    RecordPlan.noteRounding(cell);
    noteSampling(job);
    Recorder recorder = recorder(job);
    EnergyWatch energy = new EnergyWatch(job, recorder);
    ResolutionWatch resolution = new ResolutionWatch(job);
    FinishedRun run = record(job, recorder, List.of(energy, resolution));
    if (!run.summary().failure().isEmpty()) {
      return run;
    }
    ErrorEstimate estimate =
        checking == Checking.NEVER
            ? ErrorEstimate.notChecked("--no-check was given")
            : RunCheck.of(cell, run::outcome, runner, checking == Checking.ALWAYS, warnings);
    Ledger budget = run.summary().budget();
    String drift =
        budget.isEmpty()
            ? energy
                .finding()
                .map(strayed -> RunAdvice.drift(recorder.energyStart(), strayed))
                .orElse("")
            : budget.strayed().map(RunAdvice::drift).orElse("");
    RunAdvice.warn(job, estimate, drift, resolution.warning(), warnings);
    return run.with(estimate);
  }

  private FinishedRun toTolerance() {
    StepSearch.Result result = StepSearch.run(cell, runner, job -> record(job).outcome());
    String obstacle = result.cell().tolerance().orElseThrow().obstacle();
    if (!obstacle.isEmpty()) {
      workspace.ifPresent(place -> place.folder().remove(Recorder.FILE));
      throw new RunException(obstacle);
    }
    noteSampling(result.cell().job());
    return record(result.cell().job()).with(result.estimate());
  }

  /** A search judges the step and the grid itself, so its runs need no watch. */
  private FinishedRun record(Job job) {
    if (latest == null || !latest.summary().job().equals(job)) {
      latest = null;
      latest = record(job, recorder(job), List.of());
    }
    return latest;
  }

  private Recorder recorder(Job job) {
    return new Recorder(
        cell.with(job),
        workspace.map(place -> place.folder().claim(Recorder.FILE)),
        new EnergyBudget(job));
  }

  private FinishedRun record(Job job, Recorder recorder, List<Observer> watches) {
    try (recorder) {
      List<Observer> observers = new ArrayList<>(List.of(recorder.budget(), recorder));
      observers.addAll(watches);
      Sampler sampler =
          new Sampler(
              job,
              cell.observations(),
              workspace.map(place -> place.folder().workFolder().resolve("run.samples")));
      if (!cell.observations().isEmpty()) {
        observers.add(sampler);
      }
      Snapshots snapshots = new Snapshots(job, Snapshots.count(job));
      if (job.problem().errorAt() == ErrorAt.WORST) {
        observers.add(snapshots);
      }
      Simulation simulation =
          runner.simulate(
              job, observers, workspace.map(place -> place.store().runCheckpoints(job)));
      return new FinishedRun(
          RunSummary.of(simulation, recorder, sampler.series()), simulation, snapshots.states());
    }
  }

  @Override
  FinishedRun conclude() {
    return Objects.requireNonNull(latest);
  }

  @Override
  void write(FinishedRun run, ResultFolder folder) {
    folder.write("summary.json", run.summary().toJson());
    writeSeries(run.summary(), folder);
    folder.write(
        "report.html",
        RunReport.write(
            experiment,
            run.summary(),
            run.simulation().dynamics(),
            folder.claim(Recorder.FILE),
            warnings.texts()));
  }

  private void writeSeries(RunSummary summary, ResultFolder folder) {
    if (folder.isForeign(ResultFolder.SERIES)) {
      warnings.add(
          new Warning(
              Warning.Kind.FILE,
              ResultFolder.SERIES
                  + " is left as it is, since Breather did not write it; to get Breather's, move it"
                  + " away and run again with --resume"));
      return;
    }
    AtomicFile.write(
        folder.claim(ResultFolder.SERIES),
        channel -> {
          try (FieldsReader records = FieldsReader.open(folder.claim(Recorder.FILE))) {
            // Java 17's Channels.newWriter drops what a nearly full disk leaves of a write.
            Writer out =
                new BufferedWriter(
                    new OutputStreamWriter(
                        Channels.newOutputStream(channel), StandardCharsets.UTF_8));
            new RunSeriesCsv(summary, records).write(out);
            out.flush();
          }
        });
  }

  @Override
  void requireSuccess(FinishedRun run) {
    if (!run.summary().failure().isEmpty()) {
      throw new RunException(
          run.summary().failure()
              + workspace
                  .map(
                      place ->
                          "; the records up to t = "
                              + Numbers.brief(run.summary().time())
                              + " are in "
                              + place.folder().claim(Recorder.FILE))
                  .orElse("")
              + (run.simulation().isForceUndefined()
                  ? ". Give a force that is defined there, as with abs(u) or max(u, 0)"
                  : run.simulation().isStepTooLarge()
                      ? "; take a smaller step"
                      : ". If the true solution stays bounded, take a smaller step"));
    }
  }

  @Override
  public String summary(FinishedRun run) {
    return PlainTable.write(run.summary().lines(), 2);
  }
}
