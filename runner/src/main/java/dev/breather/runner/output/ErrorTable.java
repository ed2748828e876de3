package dev.breather.runner.output;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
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
    List<Integer> down =
        IntStream.range(0, experiment.sweeps().size())
            .filter(sweep -> sweep != across && !experiment.namesMethod(sweep))
            .boxed()
            .toList();
    boolean mixed = experiment.mixesIntegrators();
    // The integrator comes first, so that each method's rows stand together.
    boolean named =
        down.isEmpty() || integrators >= 0 || (!mixed && experiment.hasSeveralMethods());
    List<String> rowKeys = new ArrayList<>(named ? List.of("integrator") : List.of());
    down.forEach(sweep -> rowKeys.add(experiment.sweeps().get(sweep).name()));
    List<Row> rows = new ArrayList<>();
    for (List<CellResult> row : rowsByMethod(comparison)) {
      Cell cell = row.get(0).cell();
      List<String> labels = new ArrayList<>();
      if (named) {
        labels.add(mixed ? "automatic" : method(experiment, cell));
      }
      down.forEach(sweep -> labels.add(experiment.value(cell, sweep)));
      rows.add(new Row(labels, row));
    }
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

  /** In the order of the config's list of integrators, and then of each family's members. */
  private static List<List<CellResult>> rowsByMethod(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    List<List<CellResult>> rows =
        comparison
            .refinement()
            .rows(experiment.withoutRepeats(comparison.results(), CellResult::cell));
    if (experiment.mixesIntegrators()) {
      return rows;
    }
    int integrators = experiment.sweepOver("integrator");
    return Groups.of(rows, row -> row.get(0).integrator()).stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparingInt(
                row -> integrators < 0 ? 0 : row.get(0).cell().position().get(integrators)))
        .toList();
  }

  private static String method(Experiment experiment, Cell cell) {
    int integrators = experiment.sweepOver("integrator");
    return integrators < 0 ? cell.job().integrator().name() : experiment.value(cell, integrators);
  }

  private static String caption(Experiment experiment) {
    return "Errors"
        + shared(experiment, cell -> " of " + cell.job().integrator().name())
        + shared(experiment, cell -> " for " + cell.job().problem().equation().name())
        + shared(
            experiment,
            cell ->
                (cell.job().problem().errorAt() == ErrorAt.WORST
                        ? " at their largest up to t = "
                        : " at t = ")
                    + Numbers.brief(cell.job().problem().end()))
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
