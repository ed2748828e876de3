package dev.breather.runner.output;

import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * The series.csv of one run. It has a row for each sample of the observables, and for each record
 * of the energy and the work. Where the two fall together, they share a row.
 */
public final class RunSeriesCsv {
  /** The characters of a number and its comma, at most. */
  public static final int ENTRY_BYTES = 25;

  private final Series series;
  private final FieldsReader records;
  private final List<String> energyColumns = new ArrayList<>();
  private final double initialEnergy;
  private final double sameTime;

  public RunSeriesCsv(RunSummary summary, FieldsReader records) {
    this.records = records;
    series = summary.series();
    initialEnergy = summary.energyStart();
    sameTime =
        1e-3
            * summary.job().clock().stretches().stream()
                .mapToDouble(Stretch::step)
                .min()
                .orElseThrow();
    if (!Double.isNaN(initialEnergy)) {
      energyColumns.add("energy");
      energyColumns.addAll(
          records.has("work")
              ? List.of("work", "work_doubt", "imbalance")
              : summary.budget().isEmpty() ? List.of("energy_drift") : List.of());
    }
  }

  /** Neither names nor numbers need quotes, and a row at a time keeps long series out of memory. */
  public void write(Writer out) throws IOException {
    List<String> heading = new ArrayList<>(List.of("t"));
    heading.addAll(series.names());
    heading.addAll(energyColumns);
    out.write(String.join(",", heading) + "\n");
    List<double[]> columns = series.names().stream().map(series::values).toList();
    int count = energyColumns.isEmpty() && series.size() > 0 ? 0 : records.records();
    int sample = 0;
    for (int record = 0; record <= count; record++) {
      double time = record < count ? records.scalar("t", record) : Double.POSITIVE_INFINITY;
      for (; sample < series.size() && series.times()[sample] < time - sameTime; sample++) {
        writeSample(out, columns, sample);
        out.write(",".repeat(energyColumns.size()) + "\n");
      }
      if (record < count) {
        if (sample < series.size() && series.times()[sample] <= time + sameTime) {
          writeSample(out, columns, sample++);
        } else {
          out.write(Numbers.full(time) + ",".repeat(columns.size()));
        }
        for (String name : energyColumns) {
          out.write("," + Numbers.full(recorded(name, record)));
        }
        out.write('\n');
      }
    }
  }

  private void writeSample(Writer out, List<double[]> columns, int sample) throws IOException {
    out.write(Numbers.full(series.times()[sample]));
    for (double[] column : columns) {
      out.write(',');
      out.write(Numbers.full(column[sample]));
    }
  }

  private double recorded(String name, int record) throws IOException {
    return switch (name) {
      case "energy_drift" ->
          Math.abs(recorded("energy", record) - initialEnergy)
              / (initialEnergy == 0 ? 1 : Math.abs(initialEnergy));
      case "imbalance" -> recorded("energy", record) - initialEnergy - recorded("work", record);
      default -> records.scalar(name, record);
    };
  }
}
