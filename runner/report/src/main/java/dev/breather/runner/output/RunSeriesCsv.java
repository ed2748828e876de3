package dev.breather.runner.output;

import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.observe.EnergyHistory;
import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.text.Numbers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The series.csv of one run. It has a row for each sample of the observables, and for each record
 * of the energy and the work. Where the two fall together, they share a row.
 */
public final class RunSeriesCsv {
  public static final ResultWriter<Scan> WRITER =
      (run, files) ->
          files.offer(
              ResultFolder.SERIES,
              channel -> {
                try (FieldsReader records =
                    FieldsReader.open(files.folder().claim(Recorder.FILE))) {
                  // Java 17's Channels.newWriter drops what a nearly full disk leaves of a write.
                  Writer out =
                      new BufferedWriter(
                          new OutputStreamWriter(
                              Channels.newOutputStream(channel), StandardCharsets.UTF_8));
                  new RunSeriesCsv(run.cells().get(0), records).write(out);
                  out.flush();
                }
              });

  /** The characters of a number and its comma, at most. */
  public static final int ENTRY_BYTES = 25;

  private final Series series;
  private final FieldsReader records;
  private final List<String> energyColumns = new ArrayList<>();
  private final EnergyHistory energy;
  private final double sameTime;

  private RunSeriesCsv(CellSolution run, FieldsReader records) {
    this.records = records;
    series = run.series();
    energy = run.solution().trajectory().energy();
    sameTime =
        1e-3
            * run.cell().job().clock().stretches().stream()
                .mapToDouble(Stretch::step)
                .min()
                .orElseThrow();
    if (!Double.isNaN(energy.start())) {
      energyColumns.add("energy");
      energyColumns.addAll(
          records.has("work")
              ? List.of("work", "work_doubt", "imbalance")
              : energy.budget().isEmpty() ? List.of("energy_drift") : List.of());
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
      case "energy_drift" -> energy.drift(recorded("energy", record));
      case "imbalance" -> recorded("energy", record) - energy.start() - recorded("work", record);
      default -> records.scalar(name, record);
    };
  }
}
