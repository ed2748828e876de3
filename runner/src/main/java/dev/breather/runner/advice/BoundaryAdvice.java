package dev.breather.runner.advice;

import dev.breather.api.Axis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.runner.accuracy.Misfits;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Warns of initial formulas that break the boundary conditions, which spoils spectral accuracy. */
final class BoundaryAdvice {
  private static final double VALUE_SHARE = 1e-5;
  private static final double SLOPE_SHARE = 1e-4;
  private static final double PROBE = 1e-5;
  private static final int MAX_LINES = 1024;

  private final Mesh mesh;
  private final Grid grid;
  private final Formula formula;
  private final double[] values;
  private final double time;

  private BoundaryAdvice(Mesh mesh, Formula formula, double[] values, double time) {
    this.mesh = mesh;
    this.formula = formula;
    this.values = values;
    this.time = time;
    grid = mesh.grid();
  }

  static Optional<Warning> check(Formulas formulas, State initial, Mesh mesh) {
    for (Map.Entry<String, Formula> entry : formulas.byName().entrySet()) {
      Formula formula = entry.getValue();
      BoundaryAdvice advice =
          new BoundaryAdvice(mesh, formula, initial.get(entry.getKey()), initial.time());
      for (int axis = 0; axis < mesh.grid().dimensions(); axis++) {
        String misfit = advice.misfit(axis);
        if (!misfit.isEmpty()) {
          return Optional.of(
              new Warning(
                  Warning.Kind.BOUNDARY,
                  "initial."
                      + entry.getKey()
                      + " = "
                      + Words.quote(formula.text())
                      + " "
                      + misfit));
        }
      }
    }
    return Optional.empty();
  }

  /** How the data breaks the condition on an axis, or an empty string. */
  private String misfit(int axis) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double size = Math.max(-range.getMin(), range.getMax());
    double spread = range.getMax() - range.getMin() + 1e-4 * size;
    Axis side = grid.axis(axis);
    Boundary boundary = mesh.discretization().space().provider().boundary();
    boolean periodic = boundary == Boundary.PERIODIC;
    double value = largest(axis, periodic, (line, wall) -> value(line, axis, wall));
    double slope = largest(axis, periodic, (line, wall) -> slope(line, axis, wall));
    boolean steep = slope > SLOPE_SHARE * (steepest(axis) + spread / side.length());
    if (boundary != Boundary.NEUMANN && value > VALUE_SHARE * (periodic ? spread : size)) {
      return Misfits.ofValue(boundary, axis, value);
    }
    return boundary != Boundary.DIRICHLET && steep ? Misfits.ofSlope(boundary, axis, slope) : "";
  }

  /** A quantity at a wall, on the line through a grid point. */
  private interface AtWall {
    double at(int gridPoint, double wall);
  }

  /** Over the lines along an axis, the largest finite jump between the ends, or size at an end. */
  private double largest(int axis, boolean jump, AtWall quantity) {
    Axis side = grid.axis(axis);
    int stride = grid.stride(axis);
    int lines = grid.size() / side.points();
    double largest = 0;
    for (int line = 0; line < lines; line += lines / MAX_LINES | 1) {
      int point = line / stride * stride * side.points() + line % stride;
      double upper = quantity.at(point, side.upper());
      double lower = quantity.at(point, side.lower());
      double misfit = jump ? Math.abs(upper - lower) : Math.max(Math.abs(upper), Math.abs(lower));
      largest = Double.isFinite(misfit) ? Math.max(largest, misfit) : largest;
    }
    return largest;
  }

  private double steepest(int axis) {
    int stride = grid.stride(axis);
    double rise = 0;
    for (int j = stride; j < values.length; j++) {
      if (j / stride % grid.axis(axis).points() > 0) {
        rise = Math.max(rise, Math.abs(values[j] - values[j - stride]));
      }
    }
    // Aliased data can look flat on the grid.
    Axis side = grid.axis(axis);
    return DoubleStream.of(0.137, 0.419, 0.773)
        .map(share -> Math.abs(slope(0, axis, side.lower() + share * side.length())))
        .filter(Double::isFinite)
        .reduce(rise / side.spacing(), Math::max);
  }

  /** The formula at a coordinate on the line through a grid point. */
  private double value(int gridPoint, int axis, double coordinate) {
    Point point = new Point();
    point.set(Variable.T, time);
    for (int other = 0; other < grid.dimensions(); other++) {
      point.set(
          Variable.axes(3).get(other),
          other == axis ? coordinate : mesh.coordinate(other, gridPoint));
    }
    return formula.evaluate(point);
  }

  /** A one-sided difference of second order, into the box. */
  private double slope(int gridPoint, int axis, double wall) {
    Axis side = grid.axis(axis);
    double delta =
        (wall == side.lower() ? 1 : -1) * Math.min(PROBE * side.length(), side.spacing() / 1000);
    return (4 * value(gridPoint, axis, wall + delta)
            - 3 * value(gridPoint, axis, wall)
            - value(gridPoint, axis, wall + 2 * delta))
        / (2 * delta);
  }
}
