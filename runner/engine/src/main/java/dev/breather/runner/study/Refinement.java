package dev.breather.runner.study;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Sweep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The sweep along which orders are taken, and which gives the table its columns.
 *
 * @param sweep its index, or −1 if no sweep refines anything
 * @param inTime whether it changes the step; otherwise it changes the grid
 * @param axes those whose number of points it changes
 */
public record Refinement(int sweep, boolean inTime, List<Integer> axes) {
  static Refinement of(Experiment experiment) {
    for (String key : List.of("step", "tolerance", "points")) {
      if (experiment.sweepOver(key) >= 0) {
        return along(experiment, experiment.sweepOver(key), !key.equals("points"));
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
      if (experiment.sweeps().get(sweep).role() == Sweep.Role.PLAIN
          && cells.get(0).posed().equals(cells.get(stride).posed())
          && (inTime || first.discretization().size() != second.discretization().size())) {
        return along(experiment, sweep, inTime);
      }
    }
    return new Refinement(-1, true, List.of());
  }

  /** The refinement of the grid that one sweep makes. */
  public static Refinement inSpace(Experiment experiment, int sweep) {
    return along(experiment, sweep, false);
  }

  private static Refinement along(Experiment experiment, int sweep, boolean inTime) {
    Set<Integer> axes = new TreeSet<>();
    for (List<Cell> row : Groups.of(experiment.cells(), cell -> others(cell, sweep))) {
      row.forEach(cell -> axes.addAll(changedAxes(row.get(0), cell)));
    }
    return new Refinement(sweep, inTime, List.copyOf(axes));
  }

  private static List<Integer> others(Cell cell, int sweep) {
    List<Integer> others = new ArrayList<>(cell.position());
    if (sweep >= 0) {
      others.set(sweep, 0);
    }
    return others;
  }

  private static List<Integer> points(Cell cell) {
    return cell.job().discretization().points();
  }

  private static List<Integer> changedAxes(Cell first, Cell second) {
    return IntStream.range(0, Math.min(points(first).size(), points(second).size()))
        .filter(axis -> !points(first).get(axis).equals(points(second).get(axis)))
        .boxed()
        .toList();
  }

  /** The sweeps beside this one that give no option to a method. */
  List<Integer> plainOthers(Experiment experiment) {
    return experiment.sweepsWhere(
        other -> other != sweep && experiment.sweeps().get(other).role() == Sweep.Role.PLAIN);
  }

  /** What laws call the thing that is refined. */
  public String variable() {
    return inTime ? "step" : "points";
  }

  /** The step, or the geometric mean of 1/points over the axes that are refined. */
  public double width(Cell cell) {
    return inTime ? cell.job().clock().step() : spacing(cell, axes);
  }

  private static double spacing(Cell cell, List<Integer> axes) {
    List<Integer> points = points(cell);
    List<Integer> counts = axes.stream().filter(i -> i < points.size()).map(points::get).toList();
    double product = 1;
    for (int count : counts) {
      product *= count;
    }
    return Math.pow(product, -1.0 / counts.size());
  }

  /** Groups the results that differ only along this sweep, in its order. */
  public List<List<CellResult>> rows(List<CellResult> results) {
    return Groups.of(results, result -> others(result.cell(), sweep));
  }

  /** log(e₁/e₂)/log(h₁/h₂). NaN between different methods, which a tolerance may choose. */
  double order(CellResult first, CellResult second) {
    return first.integrator().equals(second.integrator())
        ? Math.log(first.error() / second.error()) / Math.log(ratio(first.cell(), second.cell()))
        : Double.NaN;
  }

  /** h₁/h₂, over the axes in which two grids differ. NaN if neither grid is the finer. */
  private double ratio(Cell first, Cell second) {
    if (inTime) {
      return width(first) / width(second);
    }
    List<Integer> changed = changedAxes(first, second);
    long finer = changed.stream().filter(i -> points(second).get(i) > points(first).get(i)).count();
    return finer == 0 || finer == changed.size()
        ? spacing(first, changed) / spacing(second, changed)
        : Double.NaN;
  }

  /** Whether their order is also their slope against the width: not if axes take turns. */
  boolean isUniform(Cell first, Cell second) {
    return inTime
        || changedAxes(first, second)
            .equals(axes.stream().filter(i -> i < points(first).size()).toList());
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
