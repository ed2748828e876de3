package dev.breather.runner.task;

import dev.breather.runner.accuracy.ErrorKind;
import dev.breather.runner.advice.GridAdvice;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.log.Warning;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.output.ErrorTable;
import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.output.Findings;
import dev.breather.runner.output.LatexTable;
import dev.breather.runner.output.StudySummary;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.report.StudyFigures;
import dev.breather.runner.report.StudyReport;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.store.JobStore;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Status;
import dev.breather.runner.study.Study;
import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code breather compare}: a study, and its files. */
public final class CompareTask {
  private static final List<String> FILES =
      List.of("errors.csv", "table.tex", "table.md", "summary.json", "report.html");
  private static final int MAX_WARNINGS = 10;

  private CompareTask() {}

  public static Comparison run(
      Experiment experiment, Session session, Optional<Destination> destination) {
    MemoryEstimate memoryEstimate = new MemoryEstimate();
    experiment
        .cells()
        .forEach(cell -> MemoryEstimate.require(cell.job(), memoryEstimate.ofCell(cell.job())));
    Study.referenceJobs(
            experiment, new JobRunner(session.registry(), 1, Progress.NONE, Optional.empty()))
        .forEach(job -> MemoryEstimate.require(job, memoryEstimate.ofCell(job)));
    Warnings warnings = new Warnings();
    Preflight.check(experiment, session.registry(), true).forEach(warnings::add);
    if (destination.isEmpty()) {
      return study(experiment, session, Optional.empty(), warnings);
    }
    try (Workspace workspace = open(destination.get(), session.registry())) {
      ResultFolder folder = workspace.folder();
      workspace.begin(experiment);
      Comparison comparison = study(experiment, session, Optional.of(workspace.store()), warnings);
      write(comparison, warnings.texts(), folder);
      workspace.finish(experiment);
      if (comparison.results().stream().allMatch(result -> result.status() == Status.FAILED)) {
        throw new RunException(
            "every cell failed, so "
                + folder.root()
                + " holds no errors; the warnings above say why");
      }
      return comparison;
    }
  }

  public static Workspace open(Destination destination, Registry registry) {
    return Workspace.open(destination, "compare", FILES, registry);
  }

  private static Comparison study(
      Experiment experiment, Session session, Optional<JobStore> store, Warnings warnings) {
    JobRunner runner =
        new JobRunner(session.registry(), session.threads(), session.progress(), store);
    Comparison comparison = Study.run(experiment, runner);
    if (!warnings.concernGrid()) {
      coarseGrid(comparison, runner).ifPresent(warnings::add);
    }
    notes(comparison).forEach(note -> warnings.add(new Warning(Warning.Kind.CELL, note)));
    return comparison;
  }

  /** Errors in time alone cannot show a coarse grid, so the references' spectra must. */
  private static Optional<Warning> coarseGrid(Comparison comparison, JobRunner runner) {
    return comparison.results().stream()
        .filter(
            result -> result.status() == Status.OK && result.reference().kind() == ErrorKind.TIME)
        .flatMap(result -> result.reference().job().stream())
        .distinct()
        .flatMap(
            job ->
                new GridAdvice(
                        new Dynamics(
                            job.problem(), job.discretization().aliased(), runner.environment()))
                        .consume(
                            runner.outcome(job).last().copy(),
                            "the solution at t = " + Numbers.brief(job.problem().end()))
                        .stream())
        .findFirst();
  }

  private static List<String> notes(Comparison comparison) {
    List<String> notes =
        comparison.results().stream()
            .filter(result -> !result.note().isEmpty())
            .map(
                result ->
                    (comparison.experiment().sweeps().isEmpty()
                            ? ""
                            : comparison.experiment().describe(result.cell(), sweep -> true) + ": ")
                        + result.note())
            .toList();
    return notes.size() <= MAX_WARNINGS
        ? notes
        : Stream.concat(
                notes.stream().limit(MAX_WARNINGS),
                Stream.of(
                    "and "
                        + (notes.size() - MAX_WARNINGS)
                        + " more cells; summary.json has them all"))
            .toList();
  }

  private static void write(Comparison comparison, List<String> warnings, ResultFolder folder) {
    Findings findings = Findings.of(comparison);
    Map<String, Chart> charts = StudyFigures.of(comparison);
    folder.write("errors.csv", ErrorsCsv.write(comparison));
    folder.write("summary.json", StudySummary.write(comparison));
    folder.write("table.tex", LatexTable.write(ErrorTable.of(comparison)));
    folder.write("table.md", findings.markdown());
    folder.files().stream()
        .filter(
            name ->
                name.startsWith("figures/")
                    && !charts.containsKey(name.substring("figures/".length())))
        .forEach(folder::remove);
    charts.forEach((name, chart) -> folder.write("figures/" + name, chart.svg()));
    folder.write("report.html", StudyReport.write(comparison, findings, charts.values(), warnings));
  }
}
