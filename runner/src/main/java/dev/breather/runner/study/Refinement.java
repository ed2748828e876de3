package dev.breather.runner.study;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The sweep along which orders are taken, and which gives the table its columns.
 *
 * @param sweep its index, or −1 if no sweep refines anything
 * @param inTime whether it changes the step; otherwise it changes the grid
 */
public record Refinement(int sweep, boolean inTime) {
  static Refinement of(Experiment experiment) {
    for (String key : List.of("step", "tolerance", "points")) {
      if (experiment.sweepOver(key) >= 0) {
        return new Refinement(experiment.sweepOver(key), !key.equals("points"));
      }
    }
    // A parameter can refine too, as n does in "points: n, step: 1/n".
    List<Cell> cells = experiment.cells();
    Job first = cells.get(0).job();
    int stride = cells.size();
    for (int sweep = 0; sweep < experiment.sweeps().size(); sweep++) {
      stride /= experiment.sweeps().get(sweep).values().size();
      Job second = cells.get(stride).job();
      boolean inTime = !first.clock().equals(second.clock());
      if (first.problem().equals(second.problem())
          && (inTime || first.discretization().size() != second.discretization().size())) {
        return new Refinement(sweep, inTime);
      }
    }
    return new Refinement(-1, true);
  }

  /** The step, or a number proportional to the grid's spacing. */
  public double width(Cell cell) {
    Discretization discretization = cell.job().discretization();
    return inTime
        ? cell.job().clock().step()
        : Math.pow((double) discretization.size(), -1.0 / discretization.points().size());
  }

  /** Groups the results that differ only along this sweep, in its order. */
  public List<List<CellResult>> rows(List<CellResult> results) {
    return Groups.of(
        results,
        result -> {
          List<Integer> others = new ArrayList<>(result.cell().position());
          if (sweep >= 0) {
            others.set(sweep, 0);
          }
          return others;
        });
  }

  /** log(e₁/e₂)/log(h₁/h₂). */
  public double order(CellResult first, CellResult second) {
    return Math.log(first.error() / second.error())
        / Math.log(width(first.cell()) / width(second.cell()));
  }

  /** Adds the order for each pair of neighbours whose errors are both resolved. */
  List<CellResult> withOrders(List<CellResult> results) {
    Map<List<Integer>, Double> orders = new HashMap<>();
    for (List<CellResult> row : rows(results)) {
      for (int i = 1; i < row.size(); i++) {
        CellResult before = row.get(i - 1);
        CellResult after = row.get(i);
        double order = order(before, after);
        if (before.isResolved() && after.isResolved() && Double.isFinite(order)) {
          orders.put(after.cell().position(), order);
        }
      }
    }
    return results.stream()
        .map(result -> result.withOrder(orders.getOrDefault(result.cell().position(), Double.NaN)))
        .toList();
  }
}
