package dev.breather.runner.scan;

import dev.breather.runner.problem.Experiment;
import dev.breather.runner.solution.CellSolution;
import java.util.List;
import java.util.Map;

/**
 * The solutions of an experiment's cells, with no reference. A run is a scan of one cell.
 *
 * @param experiment with the jobs that the searches found, if it has a tolerance
 * @param cells in the order of the experiment's
 * @param checked the indices of those that were picked for a check, each with its reason
 */
public record Scan(
    Experiment experiment,
    List<CellSolution> cells,
    Map<Integer, String> checked,
    List<Edge> edges) {
  public Scan(Experiment experiment, List<CellSolution> cells, Map<Integer, String> checked) {
    this(experiment, cells, checked, List.of());
  }

  public Scan {
    experiment = experiment.with(cells.stream().map(CellSolution::cell).toList());
  }
}
