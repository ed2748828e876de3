package dev.breather.runner.report;

import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.observe.EnergyLog;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.simulation.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The energy over time, and how well it balances the work that was done. */
final class EnergyCharts {
  private static final int MAX_RECORDS = 1000;

  private EnergyCharts() {}

  static List<Chart> of(FieldsReader fields) throws IOException {
    List<Sample> energies = series(fields, "energy");
    return List.of(
        logarithmic(
            "Energy drift, relative to the start.",
            "relative energy drift",
            EnergyLog.drift(energies)));
  }

  private static List<Sample> series(FieldsReader fields, String name) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int record : FieldPictures.spread(fields.records(), MAX_RECORDS)) {
      samples.add(new Sample(fields.scalar("t", record), fields.scalar(name, record)));
    }
    return samples;
  }

  private static Chart logarithmic(String title, String label, List<Sample> samples) {
    List<Curve.Dot> dots =
        samples.stream()
            .map(sample -> new Curve.Dot(sample.time(), Math.max(sample.value(), 1e-17)))
            .toList();
    return Chart.single(
        title,
        Chart.Dimension.linear("t"),
        Chart.Dimension.log(label),
        List.of(new Curve("", dots)));
  }
}
