package dev.breather.runner.report;

import dev.breather.runner.error.RunException;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.output.Table;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The report.html of one simulation, drawn from its fields.nc. */
public final class RunReport {

  private RunReport() {}

  public static String write(
      Experiment experiment,
      RunSummary summary,
      Dynamics dynamics,
      Path file,
      List<String> warnings) {
    Page page = new Page(experiment);
    List<String> alerts = new ArrayList<>(warnings);
    if (!summary.failure().isEmpty()) {
      alerts.add("The run stopped early: " + summary.failure() + ".");
    }
    page.findings(sentences(summary), alerts);
    try (FieldsReader fields = FieldsReader.open(file)) {
      new FieldPictures(fields, dynamics.mesh()).addTo(page);
      ObservableCharts.addTo(page, experiment.cells().get(0).observations(), summary.series());
      EnergyCharts.of(fields, summary.budget()).forEach(page::fold);
      SpectrumCharts.of(fields, dynamics).forEach(page::fold);
    } catch (IOException e) {
      throw new RunException("cannot read " + file + " back for the report: " + Words.reason(e), e);
    }
    page.fold("Summary", false);
    page.table(Table.of("Summary", List.of("quantity", "value"), summary.lines().stream()));
    return page.finish(Provenance.of(List.of(summary.job())));
  }

  private static List<String> sentences(RunSummary summary) {
    String error =
        summary.job().problem().errorAt() == ErrorAt.WORST
            ? "The largest error over time"
            : "The error at the end";
    return List.of(
        error
            + summary.estimate().map(RunReport::verdict).orElse(" is unknown")
            + "."
            + (summary.series().names().isEmpty()
                ? ""
                : " The estimate is " + summary.estimateScope() + "."),
        "The method is "
            + summary.job().label()
            + ". The records reach t = "
            + Numbers.brief(summary.time())
            + ", after "
            + Words.count(summary.steps(), "step")
            + ".");
  }

  private static String verdict(ErrorEstimate estimate) {
    String time = Numbers.scientific(estimate.time());
    return switch (estimate.verdict()) {
      case VERIFIED ->
          " is estimated at "
              + Numbers.scientific(estimate.total())
              + ": "
              + time
              + " from the step and "
              + Numbers.scientific(estimate.space())
              + " from the grid";
      case NOT_REACHED -> " is unknown: " + estimate.remark();
      case NOT_CHECKED ->
          (Double.isNaN(estimate.time())
                  ? " was not checked: "
                  : " has an estimated " + time + " from the step, and the grid was not checked: ")
              + estimate.remark();
    };
  }
}
