package dev.breather.runner.output;

import dev.breather.runner.problem.Experiment;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.scan.ScanCell;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** scan.csv: a row for each cell, in full precision. */
public final class ScanCsv {
  private ScanCsv() {}

  public static String write(Scan scan) {
    Map<String, Function<ScanCell, String>> columns = columns(scan);
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.copyOf(columns.keySet()));
    for (ScanCell cell : scan.cells()) {
      lines.add(columns.values().stream().map(column -> column.apply(cell)).toList());
    }
    return Csv.write(lines);
  }

  /** The entries of each row, by the names of the columns. */
  public static List<Map<String, String>> rows(Scan scan) {
    Map<String, Function<ScanCell, String>> columns = columns(scan);
    List<Map<String, String>> rows = new ArrayList<>();
    for (ScanCell cell : scan.cells()) {
      Map<String, String> row = new LinkedHashMap<>();
      columns.forEach((name, column) -> row.put(name, column.apply(cell)));
      rows.add(row);
    }
    return rows;
  }

  private static Map<String, Function<ScanCell, String>> columns(Scan scan) {
    Experiment experiment = scan.experiment();
    Map<String, Function<ScanCell, String>> columns = new LinkedHashMap<>();
    for (SweptKey key : SweptKey.of(experiment)) {
      columns.put(key.name(), cell -> Csv.inert(key.text(experiment, cell.cell())));
    }
    columns.put("status", cell -> cell.status().key());
    columns.put("energy_drift", cell -> Numbers.full(cell.energyDrift()));
    for (String name : ScanNames.observables(experiment)) {
      for (int i = 0; i < ScanNames.ENDINGS.size(); i++) {
        int which = i;
        columns.put(
            name + ScanNames.ENDINGS.get(i),
            cell -> Numbers.full(four(Objects.requireNonNull(cell.values().get(name))).get(which)));
      }
    }
    columns.put("error_estimate", cell -> Numbers.full(error(cell)));
    if (experiment.cells().get(0).tolerance().isPresent()) {
      columns.put("chosen_integrator", cell -> cell.cell().job().integrator().name());
      columns.put("chosen_step", cell -> Numbers.full(cell.cell().job().clock().step()));
    }
    if (scan.cells().stream().anyMatch(cell -> !cell.fields().isEmpty())) {
      columns.put("fields", ScanCell::fields);
    }
    return columns;
  }

  /** NaN unless the estimate was verified. */
  static double error(ScanCell cell) {
    return cell.estimate()
        .filter(estimate -> estimate.verdict() == ErrorEstimate.Verdict.VERIFIED)
        .map(ErrorEstimate::total)
        .orElse(Double.NaN);
  }

  /** In the order of {@link ScanNames#ENDINGS}. */
  static List<Double> four(ScanCell.Values values) {
    return List.of(values.end(), values.min(), values.max(), values.mean());
  }
}
