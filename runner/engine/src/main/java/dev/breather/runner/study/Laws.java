package dev.breather.runner.study;

import dev.breather.runner.plugin.Members;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.study.PowerFit.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Fits log(error) as a linear function of log(step) and of the logs of the swept parameters. */
public final class Laws {
  private final Experiment experiment;
  private final Refinement refinement;

  /** The sweeps over positive parameters, which become factors of the law. */
  private final List<Integer> factors;

  private Laws(Comparison comparison) {
    experiment = comparison.experiment();
    refinement = comparison.refinement();
    factors = refinement.plainOthers(experiment).stream().filter(experiment::isPositive).toList();
  }

  /** The laws of all methods. */
  public static List<Law> fit(Comparison comparison) {
    return byMethod(comparison).stream().flatMap(method -> method.laws().stream()).toList();
  }

  /** Every method, with a law or without. Empty if the study sweeps nothing that has a law. */
  public static List<MethodLaws> byMethod(Comparison comparison) {
    Laws laws = new Laws(comparison);
    // Under one tolerance, the errors show that tolerance and not the method.
    if (laws.refinement.sweep() < 0
        && (laws.factors.isEmpty() || laws.experiment.cells().get(0).tolerance().isPresent())) {
      return List.of();
    }
    return Groups.of(
            laws.experiment.withoutRepeats(comparison.results(), CellResult::cell),
            result -> laws.method(result.cell()))
        .stream()
        .map(laws::ofMethod)
        .toList();
  }

  private String method(Cell cell) {
    String others =
        experiment.describe(
            cell,
            sweep ->
                sweep != refinement.sweep()
                    && !factors.contains(sweep)
                    && !experiment.namesMethod(sweep));
    return cell.job().integrator().name() + (others.isEmpty() ? "" : " (" + others + ")");
  }

  private MethodLaws ofMethod(List<CellResult> results) {
    Cell first = results.get(0).cell();
    List<CellResult> resolved = results.stream().filter(CellResult::isResolved).toList();
    boolean converges = first.job().integrator().provider().converges();
    List<List<CellResult>> rows =
        refinement.rows(resolved).stream().map(this::finestFirst).toList();
    List<Factor> parameters = new ArrayList<>();
    for (int sweep : factors) {
      String name = experiment.sweeps().get(sweep).name();
      parameters.add(new Factor(name, cell -> experiment.parameter(cell, sweep)));
    }
    List<Factor> variables = new ArrayList<>(parameters);
    List<CellResult> settled = resolved;
    if (!converges) {
      // Its own error is what the finest steps leave.
      settled =
          rows.stream().flatMap(row -> row.stream().limit(parameters.isEmpty() ? 0 : 1)).toList();
    } else if (refinement.sweep() >= 0) {
      variables.add(0, refined());
      settled =
          asymptotic(
              rows,
              Outside.of(first.job()).isPresent()
                  ? 0
                  : Members.order(first.job().integrator(), first.job().problem().damping()));
    }
    // A single order that matches, in a row whose other orders do not, proves little.
    boolean checked =
        refinement.sweep() >= 0
            && (settled.size() > 2 || settled.size() == rows.stream().mapToInt(List::size).sum());
    List<Law> laws = new ArrayList<>();
    for (PowerFit fit : new Regimes(variables, parameters).of(settled)) {
      Map<String, Interval> ranges = new LinkedHashMap<>();
      for (Factor parameter : parameters) {
        double[] values = parameter.values(fit.cells());
        ranges.put(parameter.name(), new Interval(values[0], values[values.length - 1]));
      }
      laws.add(
          new Law(
              method(first), fit.exponents(), ranges, fit.cells().size(), checked, fit.misfit()));
    }
    return new MethodLaws(
        method(first),
        laws,
        results.size(),
        resolved.size(),
        settled.size(),
        converges ? slope(rows) : Double.NaN,
        converges);
  }

  private Factor refined() {
    return new Factor(
        refinement.variable(),
        cell -> refinement.inTime() ? refinement.width(cell) : 1 / refinement.width(cell));
  }

  /** Cells that came to the same step, as neighbouring tolerances can, count once. */
  private List<CellResult> finestFirst(List<CellResult> row) {
    Map<Double, CellResult> byWidth = new TreeMap<>();
    row.forEach(result -> byWidth.putIfAbsent(refinement.width(result.cell()), result));
    return List.copyOf(byWidth.values());
  }

  /** The least-squares slope that the rows share, each with a constant of its own. */
  private double slope(List<List<CellResult>> rows) {
    Factor refined = refined();
    double covariance = 0;
    double variance = 0;
    for (List<CellResult> row : rows) {
      double[] logs = row.stream().mapToDouble(result -> Math.log(refined.of(result))).toArray();
      double mean = Arrays.stream(logs).average().orElse(0);
      for (int i = 0; i < logs.length; i++) {
        covariance += (logs[i] - mean) * Math.log(row.get(i).error());
        variance += (logs[i] - mean) * (logs[i] - mean);
      }
    }
    return covariance / variance;
  }

  /**
   * From the fine end of each row, the cells whose orders agree with one value: the declared order
   * if some row ends on it, or else a lower one that two pairs in a row show.
   */
  private List<CellResult> asymptotic(List<List<CellResult>> rows, int declared) {
    OptionalDouble order =
        refinement.inTime()
                && declared > 0
                && rows.stream().anyMatch(row -> agreeing(row, declared).size() > 1)
            ? OptionalDouble.of(declared)
            : rows.stream()
                .filter(row -> row.size() > 2 && agreeing(row, order(row, 1)).size() > 2)
                .mapToDouble(row -> order(row, 1))
                .filter(
                    value ->
                        value > 0.25 && (!refinement.inTime() || value < declared || declared == 0))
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
    CellResult finer = row.get(index - 1);
    return refinement.isUniform(finer.cell(), row.get(index).cell())
        ? refinement.order(finer, row.get(index))
        : Double.NaN;
  }
}
