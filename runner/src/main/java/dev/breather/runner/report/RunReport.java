package dev.breather.runner.report;

import dev.breather.api.Axis;
import dev.breather.runner.accuracy.ErrorEstimate;
import dev.breather.runner.error.RunException;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.observe.EnergyLog;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.output.Table;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The report.html of one simulation, drawn from its fields.nc. */
public final class RunReport {
  private static final int MAX_ENERGIES = 1000;
  private static final int MAX_SHELLS = 256;

  private RunReport() {}

  public static String write(
      Experiment experiment, RunSummary summary, Mesh mesh, Path file, List<String> warnings) {
    Page page = new Page(experiment);
    List<String> alerts = new ArrayList<>(warnings);
    if (!summary.failure().isEmpty()) {
      alerts.add("The run stopped early: " + summary.failure() + ".");
    }
    page.findings(sentences(summary), alerts);
    try (FieldsReader fields = FieldsReader.open(file)) {
      new FieldPictures(fields, mesh).addTo(page);
      page.fold(drift(fields));
      page.fold(spectrum(fields, mesh));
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
        error + summary.estimate().map(RunReport::verdict).orElse(" is unknown") + ".",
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

  private static Chart drift(FieldsReader fields) throws IOException {
    List<Sample> energies = new ArrayList<>();
    for (int record : FieldPictures.spread(fields.records(), MAX_ENERGIES)) {
      energies.add(new Sample(fields.scalar("t", record), fields.scalar("energy", record)));
    }
    List<Curve.Dot> dots =
        EnergyLog.drift(energies).stream()
            .map(sample -> new Curve.Dot(sample.time(), Math.max(sample.value(), 1e-17)))
            .toList();
    return Chart.single(
        "Energy drift, relative to the start.",
        Chart.Dimension.linear("t"),
        Chart.Dimension.log("relative energy drift"),
        List.of(new Curve("", dots)));
  }

  private static Chart spectrum(FieldsReader fields, Mesh mesh) throws IOException {
    int size = mesh.grid().size();
    double highest =
        Math.sqrt(
            IntStream.range(0, size).mapToDouble(mesh::wavenumberSquared).max().orElseThrow());
    int longest = mesh.grid().axes().stream().mapToInt(Axis::points).max().orElseThrow();
    int shells = Math.max(1, Math.min(MAX_SHELLS, longest / 4));
    List<Curve> curves = new ArrayList<>();
    for (int record : FieldPictures.spread(fields.records(), 2)) {
      double[] q = fields.field("u", record);
      mesh.toCoefficients(q);
      double[] power = new double[shells + 1];
      for (int k = 0; k < size; k++) {
        power[(int) (shells * Math.sqrt(mesh.wavenumberSquared(k)) / highest + 1e-9)] +=
            mesh.basis().weight(k) * q[k] * q[k];
      }
      power[shells - 1] += power[shells];
      List<Curve.Dot> dots = new ArrayList<>();
      for (int shell = 0; shell < shells; shell++) {
        if (power[shell] > 0) {
          dots.add(new Curve.Dot(highest * shell / shells, Math.sqrt(power[shell])));
        }
      }
      curves.add(new Curve("t = " + Numbers.brief(fields.scalar("t", record)), dots));
    }
    return Chart.single(
        "The spectrum of u, in bands of wavenumbers. On a grid that is fine enough, it falls far"
            + " before it ends.",
        Chart.Dimension.linear("wavenumber"),
        Chart.Dimension.log("root mean square"),
        curves);
  }
}
