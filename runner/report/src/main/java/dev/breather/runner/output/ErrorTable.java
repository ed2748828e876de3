package dev.breather.runner.output;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Labels;
import dev.breather.runner.solution.Status;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The errors as papers lay them out: a column for each step or grid, and a row for each combination
 * of the other sweeps.
 *
 * @param rowKeys the names of the sweeps that label the rows
 * @param columnKey the name of the sweep across the columns, or an empty string
 * @param namesIntegrators whether a line under each row names the integrator of each cell
 */
public record ErrorTable(
    String caption,
    List<String> rowKeys,
    String columnKey,
    List<String> columns,
    List<ErrorTable.Row> rows,
    boolean namesIntegrators) {
  /** A longer sweep is read from its figure. */
  private static final int MAX_COLUMNS = 24;

  /** One line of errors. Its orders go on a line below. */
  public record Row(List<String> labels, List<CellResult> results) {
    public boolean hasOrders() {
      return results.stream().anyMatch(result -> !Double.isNaN(result.order()));
    }

    private List<String> line(Stream<String> start, Function<CellResult, String> entry) {
      return Stream.concat(start, results.stream().map(entry)).toList();
    }
  }

  public static ErrorTable of(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    int across = comparison.refinement().sweep();
    TableRows rows = new TableRows(comparison);
    ErrorTable whole =
        new ErrorTable(
            caption(experiment) + rows.explanation(),
            rows.keys(),
            across < 0 ? "" : experiment.sweeps().get(across).name(),
            across < 0 ? List.of("error") : experiment.sweeps().get(across).values(),
            rows.rows(),
            experiment.mixesIntegrators());
    return whole.columns.size() > MAX_COLUMNS
        ? whole.summary(comparison.refinement().variable(), experiment.labels())
        : whole;
  }

  /** Three errors of each row, and where the last of them lies. */
  private ErrorTable summary(String refined, Labels names) {
    List<Row> brief = new ArrayList<>();
    for (Row row : rows) {
      List<CellResult> sorted = row.results.stream().sorted(CellResult.BY_ERROR).toList();
      CellResult largest = sorted.get(sorted.size() - 1);
      List<String> labels = new ArrayList<>(row.labels);
      labels.add(columns.get(row.results.indexOf(largest)));
      brief.add(
          new Row(
              labels,
              Stream.of(sorted.get(0), sorted.get(sorted.size() / 2), largest)
                  .map(result -> result.withOrder(Double.NaN))
                  .toList()));
    }
    List<String> keys = new ArrayList<>(rowKeys);
    keys.add("worst " + columnKey);
    return new ErrorTable(
        "%s. This sums up %d values of %s; see figures/error-%s.svg and errors.csv for them all"
            .formatted(caption, columns.size(), names.of(columnKey), refined),
        keys,
        "",
        List.of("smallest", "median", "largest"),
        brief,
        namesIntegrators);
  }

  private static String caption(Experiment experiment) {
    boolean moved =
        experiment.cells().stream()
            .anyMatch(cell -> cell.job().problem().end() != cell.posed().end());
    return "Errors"
        + shared(
            experiment, cell -> " of " + experiment.labels().of(cell.job().integrator().name()))
        + shared(
            experiment,
            cell ->
                cell.job().problem().typed().isPresent()
                    ? ""
                    : " for " + cell.job().problem().equation().name())
        + shared(
            experiment,
            cell ->
                (cell.job().problem().errorAt() == ErrorAt.WORST
                        ? " at their largest up to "
                        : " at ")
                    + (moved ? "the whole step nearest to t = " : "t = ")
                    + Numbers.brief(cell.posed().end()))
        + experiment
            .shared(
                cell ->
                    " in the "
                        + cell.measure().norm().key()
                        + " norm"
                        + (cell.measure().integral() ? " (integral)" : ""))
            .orElseGet(
                () ->
                    " in the norms "
                        + String.join(
                            ", ", experiment.distinct(cell -> cell.measure().norm().key()))
                        + ", by their rows");
  }

  /** A phrase that holds for every cell, or nothing. */
  private static String shared(Experiment experiment, Function<Cell, String> phrase) {
    return experiment.shared(phrase).orElse("");
  }

  /** The table as lines of plain entries, the heading first. */
  public List<List<String>> lines() {
    return lines(new Labels(Map.of()));
  }

  /** The same with the config's labels in place of names. */
  public List<List<String>> lines(Labels labels) {
    List<List<String>> lines = new ArrayList<>();
    List<String> heading = new ArrayList<>(rowKeys.stream().map(labels::in).toList());
    for (String column : columns) {
      heading.add(
          heading.size() == rowKeys.size() && !columnKey.isEmpty()
              ? labels.of(columnKey) + " = " + column
              : column);
    }
    lines.add(heading);
    for (Row row : rows) {
      lines.add(row.line(row.labels.stream().map(labels::in), ErrorTable::error));
      if (namesIntegrators) {
        lines.add(row.line(labelsOf("chosen"), result -> labels.of(integrator(result))));
      }
      if (row.hasOrders()) {
        lines.add(row.line(labelsOf("order"), ErrorTable::order));
      }
    }
    return lines;
  }

  /** What stands before a line under a row. */
  Stream<String> labelsOf(String line) {
    return Stream.concat(Collections.nCopies(rowKeys.size() - 1, "").stream(), Stream.of(line));
  }

  /** A search that failed chose nothing. */
  static String integrator(CellResult result) {
    return result.status() == Status.FAILED ? "-" : result.integrator();
  }

  /** An unresolved error stands in brackets. */
  public static String error(CellResult result) {
    return switch (result.status()) {
      case OK -> Numbers.scientific(result.error());
      case FLOOR -> "(" + Numbers.scientific(result.error()) + ")";
      case BLEW_UP, FAILED -> result.status().key();
    };
  }

  public static String order(CellResult result) {
    return Double.isNaN(result.order()) ? "-" : Numbers.fixed(result.order(), 2);
  }
}
