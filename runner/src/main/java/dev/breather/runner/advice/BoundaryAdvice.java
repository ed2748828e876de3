package dev.breather.runner.advice;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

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

  static Optional<String> check(Formulas fields, State initial, Mesh mesh) {
    return new BoundaryAdvice(mesh, fields.u(), initial.u(), initial.time())
        .check("initial.u")
        .or(
            () ->
                new BoundaryAdvice(mesh, fields.ut(), initial.ut(), initial.time())
                    .check("initial.ut"));
  }

  private Optional<String> check(String key) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double size = Math.max(-range.getMin(), range.getMax());
    double spread = range.getMax() - range.getMin() + 1e-4 * size;
    return IntStream.range(0, grid.dimensions())
        .mapToObj(axis -> check(axis, size, spread))
        .flatMap(Optional::stream)
        .findFirst()
        .map(message -> key + " = " + Words.quote(formula.text()) + " " + message);
  }

  private Optional<String> check(int axis, double size, double spread) {
    String along = " in " + Variable.axes(3).get(axis).symbol();
    Axis side = grid.axis(axis);
    double slopeLimit = SLOPE_SHARE * (steepest(axis) + spread / side.length());
    return switch (mesh.discretization().space().provider().boundary()) {
      case PERIODIC ->
          above(
                  VALUE_SHARE * spread,
                  axis,
                  line -> value(line, axis, side.upper()) - value(line, axis, side.lower()))
              .map(jump -> "it jumps by " + jump)
              .or(
                  () ->
                      above(
                              slopeLimit,
                              axis,
                              line ->
                                  slope(line, axis, side.upper(), -1)
                                      - slope(line, axis, side.lower(), 1))
                          .map(jump -> "its slope jumps by " + jump))
              .map(
                  jump ->
                      "is not periodic"
                          + along
                          + ": "
                          + jump
                          + " where the ends meet. Use 'space: cosine' for walls, or a wider"
                          + " domain");
      case DIRICHLET ->
          above(
                  VALUE_SHARE * size,
                  axis,
                  line ->
                      Math.max(
                          Math.abs(value(line, axis, side.upper())),
                          Math.abs(value(line, axis, side.lower()))))
              .map(
                  value ->
                      "is "
                          + value
                          + " at a wall"
                          + along
                          + ", where this space needs 0. Change the data, or use 'space: cosine'");
      case NEUMANN ->
          above(
                  slopeLimit,
                  axis,
                  line ->
                      Math.max(
                          Math.abs(slope(line, axis, side.upper(), -1)),
                          Math.abs(slope(line, axis, side.lower(), 1))))
              .map(
                  slope ->
                      "has the slope "
                          + slope
                          + " at a wall"
                          + along
                          + ", where this space needs 0. Move the walls further out, or change the"
                          + " data");
    };
  }

  /** The largest finite misfit over the lines along an axis, if it is above the limit. */
  private Optional<String> above(double limit, int axis, IntToDoubleFunction misfit) {
    int stride = grid.stride(axis);
    int points = grid.axis(axis).points();
    int lines = grid.size() / points;
    int skip = lines / MAX_LINES | 1;
    return IntStream.iterate(0, line -> line < lines, line -> line + skip)
        .map(line -> line / stride * stride * points + line % stride)
        .mapToDouble(misfit)
        .map(Math::abs)
        .filter(value -> Double.isFinite(value) && value > limit)
        .max()
        .stream()
        .mapToObj(value -> Numbers.significant(value, 4))
        .findAny();
  }

  private double steepest(int axis) {
    int stride = grid.stride(axis);
    int points = grid.axis(axis).points();
    return IntStream.range(0, values.length)
            .filter(j -> j / stride % points > 0)
            .mapToDouble(j -> Math.abs(values[j] - values[j - stride]))
            .max()
            .orElse(0)
        / grid.axis(axis).spacing();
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
  private double slope(int gridPoint, int axis, double wall, int direction) {
    double delta =
        direction * Math.min(PROBE * grid.axis(axis).length(), grid.axis(axis).spacing() / 1000);
    return (4 * value(gridPoint, axis, wall + delta)
            - 3 * value(gridPoint, axis, wall)
            - value(gridPoint, axis, wall + 2 * delta))
        / (2 * delta);
  }
}
