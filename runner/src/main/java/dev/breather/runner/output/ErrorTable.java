package dev.breather.runner.output;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Status;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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
  /** One line of errors. Its orders go on a line below. */
  public record Row(List<String> labels, List<CellResult> results) {
    public boolean hasOrders() {
      return results.stream().anyMatch(result -> !Double.isNaN(result.order()));
    }
  }

  public static ErrorTable of(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    int across = comparison.refinement().sweep();
    int integrators = experiment.sweepOver("integrator");
    // The integrator comes first, so that each method's rows stand together.
    List<Integer> down =
        IntStream.range(0, experiment.sweeps().size())
            .filter(sweep -> sweep != across)
            .boxed()
            .sorted(Comparator.comparing(sweep -> sweep != integrators))
            .toList();
    boolean mixed = experiment.mixesIntegrators();
    List<Row> rows =
        comparison.refinement().rows(comparison.results()).stream()
            .sorted(
                Comparator.comparingInt(
                    row -> integrators < 0 ? 0 : row.get(0).cell().position().get(integrators)))
            .map(
                row ->
                    new Row(
                        mixed && down.isEmpty()
                            ? List.of("automatic")
                            : labels(experiment, down, row.get(0).cell()),
                        row))
            .toList();
    List<String> rowKeys =
        down.isEmpty()
            ? List.of("integrator")
            : down.stream().map(sweep -> experiment.sweeps().get(sweep).name()).toList();
    return across < 0
        ? new ErrorTable(caption(experiment), rowKeys, "", List.of("error"), rows, mixed)
        : new ErrorTable(
            caption(experiment),
            rowKeys,
            experiment.sweeps().get(across).name(),
            experiment.sweeps().get(across).values(),
            rows,
            mixed);
  }

  private static List<String> labels(Experiment experiment, List<Integer> down, Cell cell) {
    return down.isEmpty()
        ? List.of(cell.job().integrator().name())
        : down.stream().map(sweep -> experiment.value(cell, sweep)).toList();
  }

  private static String caption(Experiment experiment) {
    return "Errors"
        + shared(experiment, cell -> " of " + cell.job().integrator().name())
        + shared(experiment, cell -> " for " + cell.job().problem().equation().name())
        + shared(experiment, cell -> " at t = " + Numbers.brief(cell.job().problem().end()))
        + shared(
            experiment,
            cell ->
                " in the "
                    + cell.measure().norm().key()
                    + " norm"
                    + (cell.measure().integral() ? " (integral)" : ""));
  }

  /** A phrase that holds for every cell, or nothing. */
  private static String shared(Experiment experiment, Function<Cell, String> phrase) {
    List<String> phrases = experiment.cells().stream().map(phrase).distinct().limit(2).toList();
    return phrases.size() == 1 ? phrases.get(0) : "";
  }

  /** The table as lines of plain entries, the heading first. */
  public List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    List<String> heading = new ArrayList<>(rowKeys);
    for (String column : columns) {
      heading.add(
          heading.size() == rowKeys.size() && !columnKey.isEmpty()
              ? columnKey + " = " + column
              : column);
    }
    lines.add(heading);
    for (Row row : rows) {
      lines.add(
          Stream.concat(row.labels.stream(), row.results.stream().map(ErrorTable::error)).toList());
      if (namesIntegrators) {
        lines.add(
            Stream.concat(labelsOf("chosen"), row.results.stream().map(ErrorTable::integrator))
                .toList());
      }
      if (row.hasOrders()) {
        lines.add(
            Stream.concat(labelsOf("order"), row.results.stream().map(ErrorTable::order)).toList());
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
