package dev.breather.runner.task;

import dev.breather.runner.accuracy.ErrorKind;
import dev.breather.runner.advice.Advice;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.log.Log;
import dev.breather.runner.log.Warning;
import dev.breather.runner.observe.Spectrum;
import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.output.Findings;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.output.SeriesCsv;
import dev.breather.runner.output.StudySummary;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.report.StudyReport;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Study;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** {@code breather compare}: a study, and its files. */
public final class CompareTask extends Task<Comparison> {
  private static final List<String> FILES =
      List.of("errors.csv", "table.tex", "table.md", "summary.json", "report.html");
  private static final int MAX_WARNINGS = 10;

  private final Study study;
  private final boolean observed;

  public CompareTask(Experiment experiment, Session session) {
    super("compare", FILES, experiment.withoutObservations(), session);
    observed = !experiment.cells().get(0).observations().isEmpty();
    study = new Study(this.experiment, runner);
  }

  @Override
  public Plan plan() {
    return study.plan();
  }

  @Override
  public void check() {
    if (observed) {
      Log.note(
          "compare does not use observe or output.sample; 'breather run' and 'breather scan' do");
    }
    preflight(Preflight.Purpose.COMPARING);
  }

  @Override
  Comparison conclude() {
    Comparison comparison = study.conclude();
    new Advice(comparison.experiment(), warnings)
        .ofFindings(
            comparison.results().stream()
                .filter(result -> result.note().isEmpty())
                .map(result -> new CellSolution(result.cell(), result.solution(), ""))
                .toList());
    if (!warnings.concernGrid()) {
      coarseGrid(comparison).ifPresent(warnings::add);
    }
    notes(comparison).forEach(note -> warnings.add(new Warning(Warning.Kind.CELL, note)));
    return comparison;
  }

  @Override
  void requireSuccess(Comparison comparison) {
    requireSome(comparison.results().stream().map(CellResult::status), "errors");
  }

  @Override
  public String summary(Comparison comparison) {
    return Findings.of(comparison).plainText();
  }

  /** Errors in time alone cannot show a coarse grid, so the references' spectra must. */
  private Optional<Warning> coarseGrid(Comparison comparison) {
    Set<Job> seen = new HashSet<>();
    for (CellResult result : comparison.results()) {
      Job job = result.reference().job().orElse(null);
      if (result.isResolved()
          && result.reference().kind() == ErrorKind.TIME
          && job != null
          && seen.add(job)) {
        Spectrum spectrum =
            new Spectrum(
                runner.environment().dynamics(job.problem(), job.discretization().aliased()));
        for (State state : runner.snapshots(job)) {
          double tail = spectrum.tail(state.copy());
          if (tail > Spectrum.MAX_TAIL) {
            return Optional.of(
                new Warning(
                    Warning.Kind.GRID,
                    Advice.ofTail(job.discretization(), new Sample(state.time(), tail))));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> notes(Comparison comparison) {
    List<String> notes = new ArrayList<>();
    for (CellResult result : comparison.results()) {
      if (!result.note().isEmpty()) {
        String cell = comparison.experiment().describe(result.cell(), sweep -> true);
        notes.add((cell.isEmpty() ? "" : cell + ": ") + result.note());
      }
    }
    int more = notes.size() - MAX_WARNINGS;
    if (more > 0) {
      notes.subList(MAX_WARNINGS, notes.size()).clear();
      notes.add("and " + more + " more cells; summary.json has them all");
    }
    return notes;
  }

  @Override
  List<ResultWriter<Comparison>> writers() {
    return List.of(
        ErrorsCsv.WRITER,
        StudySummary.WRITER,
        Findings.WRITER,
        SeriesCsv.WRITER,
        StudyReport.WRITER);
  }
}
