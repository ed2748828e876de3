package dev.breather.runner.output;

import dev.breather.runner.problem.Experiment;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** scan.csv: a row for each cell, in full precision. */
public final class ScanCsv {
  public static final ResultWriter<Scan> WRITER =
      (scan, files) -> files.write("scan.csv", Csv.ofRows(rows(scan)));

  private ScanCsv() {}

  /** The entries of each row, by the names of the columns. */
  public static List<Map<String, String>> rows(Scan scan) {
    Map<String, Function<CellSolution, String>> columns = columns(scan);
    List<Map<String, String>> rows = new ArrayList<>();
    for (CellSolution cell : scan.cells()) {
      Map<String, String> row = new LinkedHashMap<>();
      columns.forEach((name, column) -> row.put(name, column.apply(cell)));
      rows.add(row);
    }
    return rows;
  }

  private static Map<String, Function<CellSolution, String>> columns(Scan scan) {
    Experiment experiment = scan.experiment();
    Map<String, Function<CellSolution, String>> columns = new LinkedHashMap<>();
    for (SweptKey key : SweptKey.of(experiment)) {
      columns.put(key.name(), cell -> Csv.inert(key.text(experiment, cell.cell())));
    }
    columns.put("status", cell -> cell.status().key());
    columns.put("energy_drift", cell -> Numbers.full(cell.energyDrift()));
    for (Quantity.Observed one : Quantity.Observed.all(ScanNames.observables(experiment))) {
      columns.put(one.column(), cell -> Numbers.full(cell.solution().estimate(one).value()));
    }
    columns.put(
        "error_estimate", cell -> Numbers.full(cell.solution().estimate(Quantity.FIELDS).error()));
    if (experiment.cells().get(0).tolerance().isPresent()) {
      columns.put("chosen_integrator", cell -> cell.cell().job().integrator().name());
      columns.put("chosen_step", cell -> Numbers.full(cell.cell().job().clock().step()));
    }
    if (scan.cells().stream().anyMatch(cell -> !cell.records().isEmpty())) {
      columns.put("fields", CellSolution::records);
    }
    ScanNames.later(experiment)
        .forEach(
            (name, column) -> columns.putIfAbsent(name, cell -> column.apply(cell.solution())));
    return columns;
  }
}
