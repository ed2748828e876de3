package dev.breather.runner.output;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A sweep as a dimension of a scan's results.
 *
 * @param name of its column in scan.csv
 * @param numbers its values, if each is one number in all cells; otherwise empty
 */
public record SweptKey(int index, Sweep sweep, String name, List<Double> numbers) {
  public static List<SweptKey> of(Experiment experiment) {
    Set<String> taken = ScanNames.besideSweeps(experiment);
    experiment.sweeps().forEach(sweep -> taken.add(sweep.key()));
    List<SweptKey> keys = new ArrayList<>();
    for (Sweep sweep : experiment.sweeps()) {
      String name = taken.contains(sweep.name()) ? sweep.key() : sweep.name();
      keys.add(new SweptKey(keys.size(), sweep, name, numbers(experiment, keys.size())));
    }
    return keys;
  }

  private static List<Double> numbers(Experiment experiment, int index) {
    Sweep sweep = experiment.sweeps().get(index);
    if (Notation.takesNames(sweep.key())) {
      return List.of();
    }
    double[] numbers = new double[sweep.values().size()];
    Arrays.fill(numbers, Double.NaN);
    for (Cell cell : experiment.cells()) {
      int at = cell.position().get(index);
      double number = experiment.parameter(cell, index);
      number = Double.isNaN(number) ? constant(sweep.exact().get(at), cell) : number;
      if (!Double.isFinite(number) || (!Double.isNaN(numbers[at]) && numbers[at] != number)) {
        return List.of();
      }
      numbers[at] = number;
    }
    return Arrays.stream(numbers).boxed().toList();
  }

  /** NaN for a text that is no number. */
  private static double constant(String text, Cell cell) {
    try {
      return Formula.constant(text, Scope.of(cell.parameters()));
    } catch (FormulaException notConstant) {
      return Double.NaN;
    }
  }

  public boolean isNumeric() {
    return !numbers.isEmpty();
  }

  public int size() {
    return sweep.values().size();
  }

  public int position(Cell cell) {
    return cell.position().get(index);
  }

  public double[] toArray() {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** A cell's value with all its digits, as a number wherever it is one. */
  String text(Experiment experiment, Cell cell) {
    double number = isNumeric() ? numbers.get(position(cell)) : experiment.parameter(cell, index);
    return Double.isNaN(number) ? experiment.exactValue(cell, index) : Numbers.full(number);
  }
}
