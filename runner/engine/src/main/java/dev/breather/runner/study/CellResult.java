package dev.breather.runner.study;

import dev.breather.runner.accuracy.NormValues;
import dev.breather.runner.accuracy.ReferenceUsed;
import dev.breather.runner.execution.Timing;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Status;
import java.util.Comparator;
import java.util.Optional;

/**
 * A cell with its distance from the reference, in the user's normalisation. A missing number is
 * NaN.
 *
 * @param note why it has no error, or an empty string
 * @param order the observed order against the cell before it
 */
public record CellResult(
    Cell cell,
    Solution solution,
    Status status,
    String note,
    NormValues errors,
    double referenceError,
    double order,
    Optional<Timing> timing,
    ReferenceUsed reference) {
  /** From the smallest error to the largest, and then the cells that have none. */
  public static final Comparator<CellResult> BY_ERROR =
      Comparator.comparingDouble(CellResult::error);

  /** Whether it has an error that the reference resolves. */
  public boolean isResolved() {
    return status == Status.OK;
  }

  /** The name of the method that it ran. */
  public String integrator() {
    return cell.job().integrator().name();
  }

  public long evaluations() {
    return solution.cost().evaluations();
  }

  /** NaN for a cell without an error. */
  public double energyDrift() {
    return status == Status.OK || status == Status.FLOOR
        ? solution.diagnostics().drift()
        : Double.NaN;
  }

  public double seconds() {
    return timing
        .map(step -> step.secondsPerStep() * (double) cell.job().clock().steps())
        .orElse(Double.NaN);
  }

  /** What the seconds were measured on, or an empty string. */
  public String hardware() {
    return timing.map(Timing::hardware).orElse("");
  }

  /** The error in the study's norm. */
  public double error() {
    return errors.in(cell.measure().norm());
  }

  public CellResult withOrder(double observed) {
    return with(status, observed);
  }

  CellResult with(Status other, double observed) {
    return new CellResult(
        cell, solution, other, note, errors, referenceError, observed, timing, reference);
  }
}
