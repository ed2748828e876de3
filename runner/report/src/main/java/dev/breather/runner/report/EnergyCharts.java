package dev.breather.runner.report;

import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.observe.Balance;
import dev.breather.runner.observe.EnergyHistory;
import dev.breather.runner.observe.Ledger;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** How well a run keeps its energy, or balances it with the work that was done. */
final class EnergyCharts {
  private static final int MAX_RECORDS = 1000;

  /** Where 0 is drawn on a logarithmic axis. */
  private static final double FLOOR = 1e-17;

  private EnergyCharts() {}

  static List<Chart> of(FieldsReader fields, Ledger budget) throws IOException {
    List<Sample> energies = series(fields, "energy");
    if (budget.isEmpty()) {
      return List.of(
          Chart.single(
              "Energy drift, relative to the start.",
              Chart.Dimension.linear("t"),
              Chart.Dimension.log("relative energy drift"),
              List.of(
                  curve(
                      "",
                      new EnergyHistory(energies, budget).drift(),
                      drift -> Math.max(drift, FLOOR)))));
    }
    List<Curve> curves = new ArrayList<>(List.of(curve("energy", energies, energy -> energy)));
    if (fields.has("work") && !energies.isEmpty()) {
      double start = energies.get(0).value();
      curves.add(curve("initial energy + work", series(fields, "work"), work -> start + work));
    }
    return List.of(
        Chart.single(
            "The energy and the work done on it. The work is what damping, drives and walls have"
                + " put in, so the curves should agree.",
            Chart.Dimension.linear("t"),
            Chart.Dimension.linear("energy"),
            curves),
        balance(budget));
  }

  private static Chart balance(Ledger budget) {
    double scale = budget.scale();
    List<Sample> misses = new ArrayList<>();
    List<Sample> doubts = new ArrayList<>();
    for (Balance entry : budget.entries().subList(1, budget.entries().size())) {
      misses.add(new Sample(entry.time(), Math.abs(entry.residual())));
      doubts.add(new Sample(entry.time(), entry.doubt()));
    }
    DoubleUnaryOperator relative = value -> Math.max(value / scale, FLOOR);
    return Chart.single(
        "The energy balance. The imbalance is the change of the energy less the work. It shows the"
            + " method's error only where it is well above the uncertainty of the work.",
        Chart.Dimension.linear("t"),
        Chart.Dimension.log("relative to an energy of " + Numbers.significant(scale, 4)),
        List.of(
            curve("imbalance", misses, relative),
            curve("uncertainty of the work", doubts, relative)));
  }

  private static List<Sample> series(FieldsReader fields, String name) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int record : FieldPictures.spread(fields.records(), MAX_RECORDS)) {
      samples.add(new Sample(fields.scalar("t", record), fields.scalar(name, record)));
    }
    return samples;
  }

  private static Curve curve(String label, List<Sample> samples, DoubleUnaryOperator shown) {
    return new Curve(
        label,
        samples.stream()
            .map(sample -> new Curve.Dot(sample.time(), shown.applyAsDouble(sample.value())))
            .toList());
  }
}
