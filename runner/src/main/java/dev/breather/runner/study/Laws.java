package dev.breather.runner.study;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;

/** Fits log(error) as a linear function of log(step) and of the logs of the swept parameters. */
public final class Laws {
  private static final double RANK_THRESHOLD = 1e-8;

  private final Experiment experiment;
  private final Refinement refinement;

  /** The sweeps over positive parameters, which become factors of the law. */
  private final List<Integer> factors;

  private Laws(Comparison comparison) {
    experiment = comparison.experiment();
    refinement = comparison.refinement();
    factors =
        IntStream.range(0, experiment.sweeps().size())
            .filter(
                sweep ->
                    sweep != refinement.sweep()
                        && experiment.cells().stream()
                            .allMatch(cell -> experiment.parameter(cell, sweep) > 0))
            .boxed()
            .toList();
  }

  /** A law for each method that shows one. */
  public static List<Law> fit(Comparison comparison) {
    Laws laws = new Laws(comparison);
    return Groups.of(
            comparison.refinement().rows(comparison.results()),
            row -> laws.method(row.get(0).cell()))
        .stream()
        .flatMap(rows -> laws.fit(laws.method(rows.get(0).get(0).cell()), rows).stream())
        .toList();
  }

  private String method(Cell cell) {
    String others =
        experiment.describe(
            cell,
            sweep ->
                sweep != refinement.sweep()
                    && !factors.contains(sweep)
                    && sweep != experiment.sweepOver("integrator"));
    return cell.job().integrator().name() + (others.isEmpty() ? "" : " (" + others + ")");
  }

  private Optional<Law> fit(String method, List<List<CellResult>> rows) {
    boolean refined = refinement.sweep() >= 0;
    List<List<CellResult>> finestFirst =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .filter(result -> result.isResolved())
                        .sorted(
                            Comparator.comparingDouble(result -> refinement.width(result.cell())))
                        .toList())
            .toList();
    List<CellResult> cells =
        refined
            ? asymptotic(
                finestFirst, rows.get(0).get(0).cell().job().integrator().provider().order())
            : finestFirst.stream().flatMap(List::stream).toList();
    Map<String, ToDoubleFunction<Cell>> variables = new LinkedHashMap<>();
    if (refined) {
      variables.put(
          refinement.inTime() ? "step" : "points",
          cell -> refinement.inTime() ? refinement.width(cell) : 1 / refinement.width(cell));
    }
    factors.forEach(
        sweep ->
            variables.put(
                experiment.sweeps().get(sweep).name(), cell -> experiment.parameter(cell, sweep)));
    variables
        .values()
        .removeIf(
            variable ->
                cells.stream().map(CellResult::cell).mapToDouble(variable).distinct().count() < 2);
    if (variables.isEmpty() || cells.size() <= variables.size()) {
      return Optional.empty();
    }
    return leastSquares(cells, variables)
        .map(exponents -> new Law(method, exponents, cells.size(), refined));
  }

  /**
   * From the fine end of each row, the cells whose orders agree with one value: the declared order
   * if some row ends on it, or else a lower one that two pairs in a row show.
   */
  private List<CellResult> asymptotic(List<List<CellResult>> rows, int declared) {
    OptionalDouble order =
        refinement.inTime() && rows.stream().anyMatch(row -> agreeing(row, declared).size() > 1)
            ? OptionalDouble.of(declared)
            : rows.stream()
                .filter(row -> row.size() > 2 && agreeing(row, order(row, 1)).size() > 2)
                .mapToDouble(row -> order(row, 1))
                .filter(value -> value > 0.25 && (!refinement.inTime() || value < declared))
                .findFirst();
    return order.isEmpty()
        ? List.of()
        : rows.stream()
            .map(row -> agreeing(row, order.getAsDouble()))
            .filter(run -> run.size() > 1)
            .flatMap(List::stream)
            .toList();
  }

  private List<CellResult> agreeing(List<CellResult> row, double order) {
    int end = Math.min(1, row.size());
    while (end < row.size()
        && Math.abs(order(row, end) - order) <= 0.05 + 0.075 * Math.abs(order)) {
      end++;
    }
    return row.subList(0, end);
  }

  private double order(List<CellResult> row, int index) {
    return refinement.order(row.get(index - 1), row.get(index));
  }

  private static Optional<Map<String, Double>> leastSquares(
      List<CellResult> cells, Map<String, ToDoubleFunction<Cell>> variables) {
    double[][] logs =
        cells.stream()
            .map(
                result ->
                    DoubleStream.concat(
                            DoubleStream.of(1),
                            variables.values().stream()
                                .mapToDouble(
                                    variable -> Math.log(variable.applyAsDouble(result.cell()))))
                        .toArray())
            .toArray(double[][]::new);
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(logs), RANK_THRESHOLD).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] solution =
        solver
            .solve(
                new ArrayRealVector(
                    cells.stream().mapToDouble(result -> Math.log(result.error())).toArray()))
            .toArray();
    Map<String, Double> exponents = new LinkedHashMap<>();
    variables.keySet().forEach(name -> exponents.put(name, solution[exponents.size() + 1]));
    return Optional.of(exponents);
  }
}
