package dev.breather.runner.task;

import dev.breather.runner.advice.Advice;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.OutsideResults;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.log.Log;
import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.output.Findings;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.output.SeriesCsv;
import dev.breather.runner.output.StudySummary;
import dev.breather.runner.output.Table;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.report.StudyReport;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Study;
import dev.breather.runner.text.Numbers;
import java.util.List;

/** {@code breather compare}: a study, and its files. */
public final class CompareTask extends Task<Comparison> {
  private static final List<String> FILES =
      List.of("errors.csv", "table.tex", "table.md", "summary.json", "report.html");

  private final Study study;
  private final Plan plan;
  private final boolean observed;
  private final boolean measured;

  public CompareTask(Experiment experiment, Session session) {
    super("compare", FILES, experiment.withoutObservations(), session);
    observed = !experiment.cells().get(0).observations().isEmpty();
    measured = !experiment.cells().get(0).observations().measures().isEmpty();
    experiment.cells().forEach(cell -> cell.tolerance().ifPresent(CompareTask::requireOfFields));
    study = new Study(this.experiment, runner);
    plan = study.plan();
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public void check() {
    if (observed) {
      Log.note(
          "compare does not use observe or output.sample; 'breather run' and 'breather scan' do");
    }
    if (measured) {
      Log.note(
          "compare does not use measure or stop, so each run goes on to the end; 'breather run' and"
              + " 'breather scan' do");
    }
    for (Cell cell : experiment.cells()) {
      if (cell.reference() instanceof ReferenceChoice.Stored stored) {
        OutsideResults.state("reference.file", stored.result(), cell.job(), runner.environment());
      }
    }
    preflight(Preflight.Purpose.COMPARING);
  }

  @Override
  public String forecast() {
    List<List<String>> wanted =
        experiment.cells().stream()
            .flatMap(
                cell ->
                    Outside.of(cell.job()).stream()
                        .map(
                            outside ->
                                List.of(
                                    outside.name(),
                                    outside.cell(),
                                    cell.job().discretization().shape(),
                                    Numbers.full(cell.job().problem().end()),
                                    outside.fault().isEmpty() ? "found" : "missing")))
            .distinct()
            .toList();
    return super.forecast()
        + (wanted.isEmpty()
            ? ""
            : "\n"
                + Table.of(
                        "What the files under outside must hold",
                        List.of("method", "cell", "points", "at t", "state"),
                        wanted.stream())
                    .plainText());
  }

  private static void requireOfFields(Tolerance tolerance) {
    if (tolerance.anyGrid()) {
      throw new InputException(
          "points is missing or auto, and compare needs them given; add such as 'points: 128'."
              + " 'breather run' finds a number that will do");
    }
    if (!tolerance.named().isEmpty()) {
      throw new InputException(
          Tolerance.PREFIX
              + tolerance.named().keySet().iterator().next()
              + ": compare measures the fields alone; remove it and give a tolerance or a step, or"
              + " use 'breather scan'");
    }
  }

  @Override
  Comparison conclude() {
    Comparison comparison = study.conclude();
    new Advice(comparison.experiment(), warnings).ofStudy(comparison.results());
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

  @Override
  List<ResultWriter<Comparison>> writers(Destination destination) {
    return List.of(
        ErrorsCsv.WRITER,
        StudySummary.WRITER,
        Findings.WRITER,
        SeriesCsv.WRITER,
        destination.report(StudyReport.WRITER));
  }
}
