package dev.breather.runner.report;

import dev.breather.runner.error.RunException;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.output.Table;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The report.html of one simulation, drawn from its fields.nc. */
public final class RunReport {

  private RunReport() {}

  public static ResultWriter<Scan> writer(Environment environment) {
    return (run, files) ->
        files.write(
            "report.html",
            html(run, environment, files.folder().claim(Recorder.FILE), files.warnings().texts()));
  }

  private static String html(Scan run, Environment environment, Path file, List<String> warnings) {
    CellSolution cell = run.cells().get(0);
    Job job = cell.cell().job();
    Dynamics dynamics = environment.dynamics(job);
    RunSummary summary = new RunSummary(run);
    Page page = new Page(run.experiment());
    List<String> alerts = new ArrayList<>(warnings);
    if (!cell.solution().finished()) {
      alerts.add("The run stopped early: " + cell.solution().ending().cause() + ".");
    }
    page.findings(sentences(cell.cell(), summary), alerts);
    List<List<String>> numbers = summary.observed();
    if (!summary.measures().isEmpty()) {
      Map<String, String> texts = cell.cell().observations().measures().texts();
      page.table(
          Table.of(
              "Measures",
              List.of("measure", "value", "formula", "note"),
              numbers.stream()
                  .filter(line -> summary.measures().contains(line.get(0)))
                  .map(
                      line ->
                          List.of(
                              line.get(0),
                              line.get(1),
                              texts.getOrDefault(Measures.PREFIX + line.get(0), ""),
                              summary.estimateOf(line.get(0)).remark()))));
    }
    try (FieldsReader fields = FieldsReader.open(file)) {
      new FieldPictures(fields, dynamics.mesh())
          .addTo(page, Subject.all(cell.cell(), fields, dynamics.mesh()));
      ObservableCharts.addTo(
          page, cell.cell().observations(), cell.series(), new MeasureMarks(cell));
      EnergyCharts.of(fields, cell.solution().trajectory().energy().budget()).forEach(page::fold);
      SpectrumCharts.of(fields, dynamics).forEach(page::fold);
    } catch (IOException e) {
      throw new RunException("cannot read " + file + " back for the report: " + Words.reason(e), e);
    }
    page.fold("Summary");
    page.table(Table.of("Summary", List.of("quantity", "value"), summary.lines().stream()));
    return page.finish(Provenance.of(List.of(job)));
  }

  private static List<String> sentences(Cell cell, RunSummary summary) {
    String error =
        cell.job().problem().errorAt() == ErrorAt.WORST
            ? "The largest error over time"
            : "The error at the end";
    return List.of(
        error + summary.estimate().map(RunReport::verdict).orElse(" is unknown") + ".",
        "The method is "
            + cell.job().label()
            + ". The records reach t = "
            + Numbers.brief(summary.time())
            + ", after "
            + Words.count(summary.steps(), "step")
            + ".");
  }

  private static String verdict(ErrorEstimate estimate) {
    String time = Numbers.scientific(estimate.time());
    if (estimate.isMeasured()) {
      return " is estimated at %s: %s from the step and %s from the grid"
              .formatted(
                  Numbers.scientific(estimate.total()), time, Numbers.scientific(estimate.space()))
          + (estimate.verdict() == ErrorEstimate.Verdict.VERIFIED
              ? ""
              : "; " + RunSummary.TOO_LARGE);
    }
    if (estimate.verdict() == ErrorEstimate.Verdict.NOT_REACHED) {
      return " is unknown: " + estimate.remark();
    }
    return (Double.isNaN(estimate.time())
            ? " was not checked: "
            : " has an estimated " + time + " from the step, and the grid was not checked: ")
        + estimate.remark();
  }
}
