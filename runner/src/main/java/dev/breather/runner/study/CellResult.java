package dev.breather.runner.study;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.simulation.Sizes;

/**
 * A cell with its errors, in the user's normalisation. A missing number is NaN.
 *
 * @param note why it has no error, or an empty string
 * @param order the observed order against the cell before it
 */
public record CellResult(
    Cell cell,
    Status status,
    String note,
    Sizes errors,
    double referenceError,
    double order,
    double energyDrift,
    long evaluations,
    double seconds,
    ReferenceUsed reference) {
  /** The error in the study's norm. */
  public double error() {
    return errors.in(cell.measure().norm());
  }

  CellResult withOrder(double observed) {
    return new CellResult(
        cell,
        status,
        note,
        errors,
        referenceError,
        observed,
        energyDrift,
        evaluations,
        seconds,
        reference);
  }
}
