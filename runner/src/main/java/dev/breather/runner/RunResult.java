package dev.breather.runner;

import dev.breather.api.Grid;
import dev.breather.runner.output.PlainTable;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.problem.Field;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.task.FinishedRun;
import dev.breather.runner.text.Words;

/** The end of one simulation. Fields are flat, with the last axis varying fastest. */
public final class RunResult {
  private final RunSummary summary;
  private final Simulation simulation;

  RunResult(FinishedRun run) {
    summary = run.summary();
    simulation = run.simulation();
  }

  /** The box and its numbers of points. */
  public Grid grid() {
    return simulation.dynamics().mesh().grid();
  }

  /** The positions of the grid points along an axis, from 0. */
  public double[] coordinates(int axis) {
    return simulation.dynamics().mesh().basis().coordinates(axis);
  }

  /** The solution at the end. */
  public synchronized double[] u() {
    return simulation.values(Field.U.name()).clone();
  }

  /** Its time derivative. */
  public synchronized double[] ut() {
    return simulation.values(Field.U.rate()).clone();
  }

  /**
   * A number of summary.json by its name, such as "step" or "error_estimate"; NaN for null.
   *
   * @throws IllegalArgumentException if this summary lacks that name
   */
  public double number(String name) {
    Number number = summary.numbers().get(name);
    if (number == null) {
      throw new IllegalArgumentException(
          Words.quote(name)
              + " is not in the summary; "
              + Words.suggest(name, summary.numbers().keySet()));
    }
    return number.doubleValue();
  }

  /** The summary that {@code breather run} prints. */
  @Override
  public String toString() {
    return PlainTable.write(summary.lines(), 2);
  }
}
