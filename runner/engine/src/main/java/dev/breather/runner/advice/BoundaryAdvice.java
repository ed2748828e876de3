package dev.breather.runner.advice;

import dev.breather.api.Axis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Wall;
import dev.breather.runner.analysis.Misfits;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Lines;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Warns of initial formulas that break the boundary conditions, which spoils spectral accuracy. */
final class BoundaryAdvice {

  /** Data this far below the largest is rounding, as sin(pi) is, and has no shape to judge. */
  private static final double ROUNDING = 1e-14;

  private static final double PROBE = 1e-5;
  private static final int MAX_LINES = 1024;

  private static final int TIMES = 64;

  private final Interval span;
  private final Mesh mesh;
  private final Grid grid;
  private final Medium medium;
  private final boolean isRate;

  /** The part of the data that the walls and jumps ask for. */
  private final Formula lift;

  /** The data without it, which must meet the conditions with right sides 0. */
  private final Formula rest;

  private final double[] values;

  /** {@code entry} counts the fields and then their rates. */
  private BoundaryAdvice(Problem problem, Mesh mesh, int entry, Formula formula, double[] values) {
    span = new Interval(problem.start(), problem.end());
    List<Medium> media = problem.media();
    this.mesh = mesh;
    this.values = values;
    grid = mesh.grid();
    medium = media.get(entry % media.size());
    isRate = entry >= media.size();
    lift = isRate ? medium.lift().derivative(Variable.T) : medium.lift();
    rest = formula.minus(lift);
  }

  static Optional<Warning> check(Problem problem, Formulas formulas, State initial, Mesh mesh) {
    int entry = 0;
    double rounding =
        ROUNDING * Math.max(largest(initial.values()), problem.span() * largest(initial.rates()));
    for (Map.Entry<String, Formula> named : formulas.byName().entrySet()) {
      Formula formula = named.getValue();
      BoundaryAdvice advice =
          new BoundaryAdvice(problem, mesh, entry++, formula, initial.get(named.getKey()));
      boolean negligible =
          advice.lift.isZero()
              && (advice.isRate ? problem.span() : 1) * largest(advice.values) < rounding
              && largest(advice.values) > 0;
      for (int axis = 0; !negligible && axis < mesh.grid().dimensions(); axis++) {
        String misfit = advice.misfit(axis);
        if (!misfit.isEmpty()) {
          return Optional.of(
              new Warning(
                  Warning.Kind.BOUNDARY,
                  "initial."
                      + named.getKey()
                      + " = "
                      + Words.quote(formula.text())
                      + " "
                      + misfit));
        }
      }
    }
    return Optional.empty();
  }

  /** How the data breaks a condition on an axis, or an empty string. */
  private String misfit(int axis) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(Arrays.stream(values), drive(axis)).summaryStatistics();
    double size = Math.max(-range.getMin(), range.getMax());
    double spread = range.getMax() - range.getMin() + 1e-4 * size;
    Axis side = grid.axis(axis);
    double slopeSlack = Misfits.SLOPE_SHARE * (steepest(axis) + spread / side.length());
    List<Wall> walls = mesh.discretization().walls(axis);
    if (walls.isEmpty()) {
      return periodicMisfit(axis, Misfits.VALUE_SHARE * spread, slopeSlack);
    }
    double worst = 0;
    String words = "";
    for (int end = 0; end < 2; end++) {
      Wall wall = walls.get(end);
      boolean isUpper = end == 1;
      if (medium.outlets().stream()
          .anyMatch(outlet -> outlet.axis() == axis && outlet.isUpper() == isUpper)) {
        continue;
      }
      double at = end == 0 ? side.lower() : side.upper();
      double gap =
          largest(
              axis,
              line ->
                  wall.value() * value(line, axis, at)
                      + (wall.slope() == 0 ? 0 : slope(line, axis, at)));
      if (gap
          > Math.max(
              worst,
              Math.abs(wall.value()) * Misfits.VALUE_SHARE * size + wall.slope() * slopeSlack)) {
        worst = gap;
        words =
            missed(axis, end == 0 ? "lower" : "upper", gap)
                .orElseGet(
                    () ->
                        mesh.discretization().radial() > 1 && axis == 0
                            ? (isUpper
                                    ? "is %s at the rim, where the space holds it at 0; give"
                                        + " boundary.r.upper, or a wider domain"
                                    : "has the slope %s at r = 0, so it is not smooth at the"
                                        + " centre")
                                .formatted(Numbers.significant(gap, 4))
                            : wall.slope() == 0
                                ? Misfits.ofValue(Boundary.DIRICHLET, axis, gap)
                                : Misfits.ofSlope(Boundary.NEUMANN, axis, gap));
      }
    }
    return words;
  }

  private String periodicMisfit(int axis, double valueSlack, double slopeSlack) {
    Axis side = grid.axis(axis);
    double value =
        largest(axis, line -> value(line, axis, side.upper()) - value(line, axis, side.lower()));
    if (value > valueSlack) {
      String kink =
          isRate
              ? ""
              : "; a kink in a ring needs " + key(axis, "jump") + ", its upper end less its lower";
      return missed(axis, "jump", value)
          .orElseGet(() -> Misfits.ofValue(Boundary.PERIODIC, axis, value) + kink);
    }
    double slope =
        largest(axis, line -> slope(line, axis, side.upper()) - slope(line, axis, side.lower()));
    return slope > slopeSlack ? Misfits.ofSlope(Boundary.PERIODIC, axis, slope) : "";
  }

  /** The words for a condition that the config states itself. */
  private Optional<String> missed(int axis, String place, double gap) {
    String key = key(axis, place);
    return Optional.ofNullable(medium.stated().get(key))
        .map(
            text ->
                "misses %s%s: %s by %s at the start, so the solution is not smooth. Change the data or the condition"
                    .formatted(
                        isRate ? "the rate of " : "",
                        key,
                        Words.quote(text),
                        Numbers.significant(gap, 4)));
  }

  private static String key(int axis, String place) {
    return "boundary." + Variable.axes(3).get(axis).symbol() + "." + place;
  }

  /**
   * Values that the lift takes during the run. Beside them, the tail of a later pulse is no misfit.
   */
  private DoubleStream drive(int axis) {
    if (!lift.reads(Variable.T)) {
      return DoubleStream.empty();
    }
    Axis side = grid.axis(axis);
    int middle =
        IntStream.range(0, grid.dimensions())
            .map(other -> grid.axis(other).points() / 2 * grid.stride(other))
            .sum();
    return DoubleStream.concat(
            IntStream.rangeClosed(0, TIMES).mapToDouble(i -> span.at((double) i / TIMES)),
            Arrays.stream(new Features(lift, grid, span.lower(), span.upper()).landmarks()))
        .flatMap(
            time ->
                DoubleStream.of(side.lower(), side.upper())
                    .map(at -> lift.evaluate(point(middle, axis, at, time))))
        .filter(Double::isFinite);
  }

  /**
   * The largest finite size of a quantity, over the lines along an axis. Each is named by a grid
   * point.
   */
  private double largest(int axis, IntToDoubleFunction quantity) {
    int[] starts = Lines.starts(grid, axis);
    double largest = 0;
    for (int line = 0; line < starts.length; line += starts.length / MAX_LINES | 1) {
      double misfit = Math.abs(quantity.applyAsDouble(starts[line]));
      largest = Double.isFinite(misfit) ? Math.max(largest, misfit) : largest;
    }
    return largest;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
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

  /** The rest at the start, at a coordinate on the line through a grid point. */
  private double value(int gridPoint, int axis, double coordinate) {
    return rest.evaluate(point(gridPoint, axis, coordinate, span.lower()));
  }

  private Point point(int gridPoint, int axis, double coordinate, double time) {
    Point point = new Point();
    point.set(Variable.T, time);
    for (int other = 0; other < grid.dimensions(); other++) {
      point.set(
          Variable.axes(3).get(other),
          other == axis ? coordinate : mesh.coordinate(other, gridPoint));
    }
    return point;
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
