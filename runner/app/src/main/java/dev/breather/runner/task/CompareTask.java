package dev.breather.runner.task;

import dev.breather.runner.accuracy.ErrorKind;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.log.Log;
import dev.breather.runner.log.Warning;
import dev.breather.runner.observe.Spectrum;
import dev.breather.runner.output.Csv;
import dev.breather.runner.output.ErrorTable;
import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.output.Findings;
import dev.breather.runner.output.LatexTable;
import dev.breather.runner.output.Notation;
import dev.breather.runner.output.SeriesCsv;
import dev.breather.runner.output.StudySummary;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.report.StudyFigures;
import dev.breather.runner.report.StudyReport;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Status;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Study;
import dev.breather.runner.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Preflight.check(experiment, runner.environment(), true).forEach(warnings::add);
  }

  @Override
  Comparison conclude() {
    Comparison comparison = study.conclude();
    if (!warnings.concernGrid()) {
      coarseGrid(comparison).ifPresent(warnings::add);
    }
    notes(comparison).forEach(note -> warnings.add(new Warning(Warning.Kind.CELL, note)));
    return comparison;
  }

  @Override
  void requireSuccess(Comparison comparison) {
    if (workspace.isPresent()
        && comparison.results().stream().allMatch(result -> result.status() == Status.FAILED)) {
      throw new RunException(
          "every cell failed, so "
              + workspace.get().folder().root()
              + " holds no errors; the warnings above say why");
    }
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
          Optional<Warning> warning =
              spectrum.consume(state.copy(), "the solution at t = " + Numbers.brief(state.time()));
          if (warning.isPresent()) {
            return warning;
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
  void write(Comparison comparison, ResultFolder folder) {
    Findings findings = Findings.of(comparison);
    Map<String, Chart> charts = StudyFigures.of(comparison);
    folder.write("errors.csv", ErrorsCsv.write(comparison));
    folder.write("summary.json", StudySummary.write(comparison));
    folder.write(
        "table.tex",
        LatexTable.write(ErrorTable.of(comparison), Notation.latex(comparison.experiment())));
    folder.write("table.md", findings.markdown());
    folder.files().stream().filter(ResultFolder::isExtra).forEach(folder::remove);
    offer(folder, ResultFolder.SERIES, SeriesCsv.write(comparison));
    Map<String, Drawing> drawings = new LinkedHashMap<>();
    charts.forEach((name, chart) -> drawings.put(name, Drawing.of(chart)));
    drawings.forEach((name, drawing) -> offer(folder, "figures/" + name, drawing.svg()));
    charts.forEach((name, chart) -> offer(folder, beside(name, ".csv"), Csv.of(chart)));
    StudyFigures.inLatex(comparison)
        .forEach((name, chart) -> offer(folder, beside(name, ".tex"), chart.pgfplots()));
    folder.write(
        "report.html", StudyReport.write(comparison, findings, drawings, warnings.texts()));
  }

  private static String beside(String svg, String ending) {
    return "figures/" + svg.replace(".svg", ending);
  }

  private void offer(ResultFolder folder, String name, String text) {
    ScanFiles.offer(folder, name, text.getBytes(StandardCharsets.UTF_8), warnings);
  }
}
