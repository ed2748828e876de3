package dev.breather.runner.output;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.UniformError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lays a study's results out in rows, by method, and adds each method's largest errors. */
final class TableRows {
  /** Past this many values of the parameter, only the row of the largest errors is shown. */
  private static final int MAX_VALUES = 100;

  private final Comparison comparison;
  private final Experiment experiment;
  private final List<Integer> down;
  private final boolean named;
  private final int uniform;

  TableRows(Comparison comparison) {
    this.comparison = comparison;
    experiment = comparison.experiment();
    int across = comparison.refinement().sweep();
    down = experiment.sweepsWhere(sweep -> sweep != across && !experiment.namesMethod(sweep));
    named =
        down.isEmpty()
            || experiment.sweepOver("integrator") >= 0
            || (!experiment.mixesIntegrators() && experiment.hasSeveralMethods());
    uniform = UniformError.sweep(comparison);
  }

  /** The integrator comes first, so that each method's rows stand together. */
  List<String> keys() {
    List<String> keys = new ArrayList<>(named ? List.of("integrator") : List.of());
    down.forEach(sweep -> keys.add(experiment.sweeps().get(sweep).name()));
    return keys;
  }

  List<ErrorTable.Row> rows() {
    List<ErrorTable.Row> rows = new ArrayList<>();
    for (List<List<CellResult>> ofMethod : byMethod()) {
      if (!isShortened()) {
        ofMethod.forEach(row -> rows.add(new ErrorTable.Row(labels(row, -1), row)));
      }
      if (uniform >= 0) {
        for (List<List<CellResult>> alike : Groups.of(ofMethod, row -> labels(row, uniform))) {
          rows.add(new ErrorTable.Row(labels(alike.get(0), uniform), UniformError.of(alike)));
        }
      }
    }
    return rows;
  }

  private boolean isShortened() {
    return uniform >= 0 && experiment.sweeps().get(uniform).values().size() > MAX_VALUES;
  }

  /** What the caption must say of these rows. */
  String explanation() {
    if (uniform < 0) {
      return "";
    }
    return "; max is the largest over "
        + experiment.labels().of(experiment.sweeps().get(uniform).name())
        + (isShortened() ? ", whose single values are in the figures and errors.csv" : "");
  }

  private List<String> labels(List<CellResult> row, int largestOver) {
    Cell cell = row.get(0).cell();
    List<String> labels = new ArrayList<>();
    if (named) {
      labels.add(experiment.mixesIntegrators() ? "automatic" : method(cell));
    }
    down.forEach(sweep -> labels.add(sweep == largestOver ? "max" : experiment.value(cell, sweep)));
    return labels;
  }

  private String method(Cell cell) {
    int integrators = experiment.sweepOver("integrator");
    return integrators < 0 ? cell.job().integrator().name() : experiment.value(cell, integrators);
  }

  /** In the order of the config's list of integrators, and then of each family's members. */
  private List<List<List<CellResult>>> byMethod() {
    List<List<CellResult>> rows =
        comparison
            .refinement()
            .rows(experiment.withoutRepeats(comparison.results(), CellResult::cell));
    if (experiment.mixesIntegrators()) {
      return List.of(rows);
    }
    int integrators = experiment.sweepOver("integrator");
    return Groups.of(rows, row -> row.get(0).integrator()).stream()
        .sorted(
            Comparator.comparingInt(
                group ->
                    integrators < 0 ? 0 : group.get(0).get(0).cell().position().get(integrators)))
        .toList();
  }
}
