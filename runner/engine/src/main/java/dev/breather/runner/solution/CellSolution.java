package dev.breather.runner.solution;

import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Observations;

/**
 * A cell with its solution.
 *
 * @param cell with the job that was found, if it has a tolerance
 * @param records the file of its fields in the result folder, or an empty string
 */
public record CellSolution(Cell cell, Solution solution, String records) {
  public CellSolution {
    cell = cell.with(solution.job());
  }

  public Status status() {
    return solution.status();
  }

  public double energyDrift() {
    return solution.diagnostics().drift();
  }

  /**
   * Of an observable; a measure has its own value under every statistic. NaN if it has none. An
   * unfinished cell has no end.
   */
  public double value(String name, Quantity.Statistic statistic) {
    return estimate(name, statistic).value();
  }

  /** One of the {@link Cell#numberNames numbers} that a condition may name. */
  public double number(String name) {
    Observations own = cell.observations();
    return own.byName().containsKey(name) || own.measures().byName().containsKey(name)
        ? value(name, Quantity.Statistic.END)
        : cell.parameters().getOrDefault(name, Double.NaN);
  }

  /** The {@link #value} with its error. */
  public Estimate estimate(String name, Quantity.Statistic statistic) {
    return solution.estimate(
        cell.observations().measures().byName().containsKey(name)
            ? new Quantity.Measured(name)
            : new Quantity.Observed(name, statistic));
  }

  /** It may be read anew at each call. A cell that never ran has no names in it. */
  public Series series() {
    return solution.trajectory().series().get();
  }

  public CellSolution with(Solution other) {
    return new CellSolution(cell, other, records);
  }
}
