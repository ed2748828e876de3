package dev.breather.runner.report;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;

/** What a reader calls a cell: its method, and its value in every other sweep. */
final class CellName {
  private CellName() {}

  static String of(Experiment experiment, Cell cell) {
    String others = experiment.describe(cell, sweep -> !experiment.namesMethod(sweep));
    return cell.job().integrator().name() + (others.isEmpty() ? "" : ", " + others);
  }
}
