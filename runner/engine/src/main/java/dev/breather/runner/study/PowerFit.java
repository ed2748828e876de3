package dev.breather.runner.study;

import dev.breather.runner.problem.Cell;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;

/**
 * Least squares for log(error) as a linear function of the logs of some variables.
 *
 * @param exponents by name, for those of the variables that vary among the cells
 * @param residuals for each cell, log(its error/the fitted error)
 */
record PowerFit(List<CellResult> cells, Map<String, Double> exponents, List<Double> residuals) {
  private static final double RANK_THRESHOLD = 1e-8;

  /** Slopes that drift one way by more than this show a bend, and no power. */
  private static final double MAX_BEND = 0.75;

  /** A positive number that the error may depend on. */
  record Factor(String name, ToDoubleFunction<Cell> value) {
    double of(CellResult result) {
      return value.applyAsDouble(result.cell());
    }

    /** Its different values, in rising order. */
    double[] values(List<CellResult> cells) {
      return cells.stream().mapToDouble(this::of).distinct().sorted().toArray();
    }
  }

  /** Empty if the cells do not determine the exponents. */
  static Optional<PowerFit> of(List<CellResult> cells, List<Factor> factors) {
    List<Factor> varying =
        factors.stream().filter(factor -> factor.values(cells).length > 1).toList();
    if (varying.isEmpty() || cells.size() <= varying.size()) {
      return Optional.empty();
    }
    double[][] logs = new double[cells.size()][varying.size() + 1];
    ArrayRealVector errors = new ArrayRealVector(cells.size());
    for (int i = 0; i < cells.size(); i++) {
      logs[i][0] = 1;
      for (int j = 0; j < varying.size(); j++) {
        logs[i][j + 1] = Math.log(varying.get(j).of(cells.get(i)));
      }
      errors.setEntry(i, Math.log(cells.get(i).error()));
    }
    Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(logs);
    DecompositionSolver solver = new QRDecomposition(matrix, RANK_THRESHOLD).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] solution = solver.solve(errors).toArray();
    Map<String, Double> exponents = new LinkedHashMap<>();
    varying.forEach(factor -> exponents.put(factor.name, solution[exponents.size() + 1]));
    double[] residuals = errors.subtract(new ArrayRealVector(matrix.operate(solution))).toArray();
    return Optional.of(new PowerFit(cells, exponents, Arrays.stream(residuals).boxed().toList()));
  }

  /** The largest factor between a cell's error and the fitted one. */
  double misfit() {
    return Math.exp(residuals.stream().mapToDouble(Math::abs).max().orElse(0));
  }

  /** Whether the slope between neighbouring values of a factor keeps rising, or keeps falling. */
  boolean bends(Factor factor) {
    Map<Double, DoubleSummaryStatistics> byValue = new TreeMap<>();
    for (int i = 0; i < cells.size(); i++) {
      byValue
          .computeIfAbsent(Math.log(factor.of(cells.get(i))), log -> new DoubleSummaryStatistics())
          .accept(residuals.get(i));
    }
    List<Double> logs = List.copyOf(byValue.keySet());
    double[] means =
        byValue.values().stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray();
    double[] slopes = new double[logs.size() - 1];
    Arrays.setAll(slopes, i -> (means[i + 1] - means[i]) / (logs.get(i + 1) - logs.get(i)));
    if (slopes.length < 3) {
      return false;
    }
    double travel = 0;
    for (int i = 1; i < slopes.length; i++) {
      travel += Math.abs(slopes[i] - slopes[i - 1]);
    }
    double drift = Math.abs(slopes[slopes.length - 1] - slopes[0]);
    return drift > MAX_BEND && drift > 0.9 * travel;
  }
}
