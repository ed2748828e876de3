package dev.breather.runner.scan;

import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Status;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What became of one cell.
 *
 * @param status never FLOOR
 * @param note why it has not finished, or an empty string
 * @param energyDrift NaN if it is not known
 * @param estimate its error, if it was checked or has a tolerance
 * @param values of each observable, in the config's order
 * @param fields its fields.nc relative to the result folder, or an empty string
 * @param series reads its samples anew at each call. A failed cell has none
 */
public record ScanCell(
    Cell cell,
    Status status,
    String note,
    double energyDrift,
    Optional<ErrorEstimate> estimate,
    Map<String, Values> values,
    String fields,
    Supplier<Series> series) {
  /** An observable in four numbers, each NaN if it is empty. An unfinished cell has no end. */
  public record Values(double end, double min, double max, double mean) {}

  ScanCell with(ErrorEstimate found) {
    return new ScanCell(
        cell, status, note, energyDrift, Optional.of(found), values, fields, series);
  }
}
