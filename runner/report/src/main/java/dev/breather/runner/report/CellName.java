package dev.breather.runner.report;

import dev.breather.runner.output.Notation;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;

/** What a reader calls a cell: its method, and its value in every other sweep. */
final class CellName {
  private CellName() {}

  static String of(Experiment experiment, Notation notation, Cell cell) {
    String others = notation.describe(cell, sweep -> !experiment.namesMethod(sweep));
    return notation.method(cell.job().integrator().name())
        + (others.isEmpty() ? "" : ", " + others);
  }
}
