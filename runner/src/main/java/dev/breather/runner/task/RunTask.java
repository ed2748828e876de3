package dev.breather.runner.task;

import dev.breather.api.Workers;
import dev.breather.runner.accuracy.ErrorEstimate;
import dev.breather.runner.accuracy.StepSearch;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.report.RunReport;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.ThreadTeam;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code breather run}: one simulation, with a fixed step or to a tolerance. */
public final class RunTask {
  private static final List<String> FILES =
      List.of(Recording.FIELDS, "summary.json", "report.html");

  private final Cell cell;
  private final Session session;
  private final Optional<Workspace> workspace;
  private final Environment environment;
  private final Warnings warnings;
  private final JobRunner runner;
  private @Nullable FinishedRun latest;

  private RunTask(
      Cell cell,
      Session session,
      Optional<Workspace> workspace,
      Workers workers,
      Warnings warnings) {
    this.cell = cell;
    this.session = session;
    this.workspace = workspace;
    this.warnings = warnings;
    environment = new Environment(session.registry(), workers);
    runner =
        new JobRunner(
            session.registry(),
            session.threads(),
            session.progress(),
            workspace.map(Workspace::store));
  }

  public static FinishedRun run(
      Experiment experiment, Session session, Optional<Destination> destination) {
    Cell cell = onlyCell(experiment);
    MemoryEstimate.require(cell.job(), new MemoryEstimate().ofRun(cell.job()));
    Warnings warnings = new Warnings();
    Preflight.check(experiment, session.registry(), false).forEach(warnings::add);
    try (ThreadTeam team = new ThreadTeam(session.threads());
        Workspace workspace =
            destination
                .map(place -> Workspace.open(place, "run", FILES, session.registry()))
                .orElse(null)) {
      RunTask task = new RunTask(cell, session, Optional.ofNullable(workspace), team, warnings);
      return Failures.guard(
          () -> task.run(experiment),
          failure -> {
            throw new RunException(Failures.describe(cell.job(), failure), failure);
          });
    }
  }

  static Cell onlyCell(Experiment experiment) {
    if (!experiment.sweeps().isEmpty()) {
      throw new InputException(
          "run takes one value for each key, and a list is a sweep; use 'breather compare', or"
              + " choose with"
              + experiment.sweeps().stream()
                  .map(sweep -> " --set " + Words.quote(sweep.key() + "=" + sweep.values().get(0)))
                  .collect(Collectors.joining()));
    }
    return experiment.cells().get(0);
  }

  private FinishedRun run(Experiment experiment) {
    workspace.ifPresent(
        place -> {
          ResumeGuard.check(cell, place);
          place.begin(experiment);
        });
    FinishedRun run = cell.tolerance().isPresent() ? toTolerance() : withFixedStep();
    RunSummary summary = run.summary();
    Optional<Path> fields = workspace.map(place -> place.folder().root().resolve(Recording.FIELDS));
    workspace.ifPresent(
        place -> {
          place.folder().write("summary.json", summary.toJson());
          place.finish(experiment);
          place
              .folder()
              .write(
                  "report.html",
                  RunReport.write(
                      experiment,
                      summary,
                      run.simulation().dynamics().mesh(),
                      fields.orElseThrow(),
                      warnings.texts()));
        });
    if (!summary.failure().isEmpty()) {
      throw new RunException(
          summary.failure()
              + fields
                  .map(
                      file ->
                          "; the records up to t = "
                              + Numbers.brief(summary.time())
                              + " are in "
                              + file)
                  .orElse("")
              + ". If the true solution stays bounded, take a smaller step");
    }
    return run;
  }

  private FinishedRun withFixedStep() {
    FinishedRun run = record(cell.job());
    if (!session.estimateError() || !run.summary().failure().isEmpty()) {
      return run;
    }
    runner.solveWith(cell.job(), job -> run.outcome());
    return run.with(ErrorEstimate.of(cell, runner));
  }

  private FinishedRun toTolerance() {
    StepSearch.Result result = StepSearch.run(cell, runner, job -> record(job).outcome());
    String obstacle = result.cell().tolerance().orElseThrow().obstacle();
    if (!obstacle.isEmpty()) {
      workspace.ifPresent(place -> place.folder().remove(Recording.FIELDS));
      throw new RunException(obstacle);
    }
    return record(result.cell().job()).with(result.estimate());
  }

  private FinishedRun record(Job job) {
    if (latest == null || !latest.summary().job().equals(job)) {
      latest = null;
      latest =
          new Recording(cell.with(job), warnings).run(environment, workspace, session.progress());
    }
    return latest;
  }
}
