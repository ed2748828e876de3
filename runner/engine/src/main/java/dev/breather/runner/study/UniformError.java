package dev.breather.runner.study;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.solution.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The largest error over a parameter at each step, which shows whether accuracy is uniform. */
public final class UniformError {
  /** Two rows refine alike if the logarithms of their ratios of steps are this close. */
  private static final double MAX_MISMATCH = 0.05;

  private UniformError() {}

  /** In a study over the step, the sweep over its only parameter, or else over epsilon; or −1. */
  public static int sweep(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    Refinement refinement = comparison.refinement();
    Cell first = experiment.cells().get(0);
    if (refinement.sweep() < 0 || !refinement.inTime() || first.tolerance().isPresent()) {
      return -1;
    }
    List<Integer> parameters =
        refinement.plainOthers(experiment).stream().filter(experiment::isParameter).toList();
    return parameters.stream()
        .filter(
            sweep ->
                parameters.size() == 1
                    || experiment.sweeps().get(sweep).name().equalsIgnoreCase("epsilon"))
        .findFirst()
        .orElse(-1);
  }

  /** The worst cell of each column of some rows, with the orders between those cells. */
  public static List<CellResult> of(List<List<CellResult>> rows) {
    List<CellResult> largest = new ArrayList<>();
    List<CellResult> rowBefore = rows.get(0);
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      List<CellResult> row =
          Collections.max(
              rows, Comparator.comparing(each -> each.get(column), CellResult.BY_ERROR));
      CellResult worst = row.get(i);
      for (List<CellResult> other : rows) {
        // An error at the floor could in truth be the largest.
        CellResult rival = other.get(i);
        if (worst.isResolved()
            && rival.status() == Status.FLOOR
            && !(rival.error() + rival.referenceError() <= worst.error())) {
          worst = worst.with(Status.FLOOR, Double.NaN);
        }
      }
      double order = Double.NaN;
      if (i > 0 && worst.isResolved() && largest.get(i - 1).isResolved()) {
        // The step may depend on the parameter, so its ratio is taken within a row.
        double refined = logRatio(row, i);
        if (Math.abs(logRatio(rowBefore, i) / refined - 1) <= MAX_MISMATCH) {
          order = Math.log(largest.get(i - 1).error() / worst.error()) / refined;
        }
      }
      largest.add(worst.with(worst.status(), order));
      rowBefore = row;
    }
    return largest;
  }

  private static double logRatio(List<CellResult> row, int column) {
    return Math.log(
        row.get(column - 1).cell().job().clock().step()
            / row.get(column).cell().job().clock().step());
  }
}
