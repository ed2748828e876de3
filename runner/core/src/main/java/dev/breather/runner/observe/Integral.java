package dev.breather.runner.observe;

import dev.breather.api.Axis;
import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.simulation.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A multiple of a formula's integral over the box, or over a part of a line. It takes more places
 * until two rules agree, since u⁴ needs twice the points of u².
 */
final class Integral implements ReductionEvaluator {
  /** Of the integral of the absolute value. The finer rule is then far better still. */
  private static final double AGREEMENT = 1e-10;

  private final Sums sums = new Sums();
  private final Integrand integrand;
  private final int earlier;
  private final Refinements levels;
  private final List<Formula> limits;
  private final Interval side;
  private final double factor;
  private final List<Interpolant> rules = new ArrayList<>();
  private final List<double[]> lines = new ArrayList<>();
  private final int count;
  private final boolean moves;
  private double from;
  private double to;
  private double size;
  private double doubt;

  /** With the factor 1, it is the integral over the box's volume. There are two limits or none. */
  Integral(
      Integrand integrand,
      int earlier,
      Refinements levels,
      List<Formula> limits,
      Interval side,
      double factor) {
    this.integrand = integrand;
    this.earlier = earlier;
    this.levels = levels;
    this.limits = limits;
    this.side = side;
    this.factor = factor;
    count = integrand.isQuadratic() ? 1 : levels.count();
    moves = limits.stream().anyMatch(limit -> limit.value().isEmpty());
  }

  /**
   * The grid is enough if its rule suits any function, or if this one goes on smoothly past the
   * ends.
   */
  private Nodes nodes(int level, int axis) {
    GridFields fields = levels.fields(level);
    Mesh mesh = fields.mesh();
    if (!limits.isEmpty()) {
      return moves ? Nodes.ofGrid(mesh, axis) : levels.between(level, axis, from, to);
    }
    List<Wall> walls = mesh.discretization().walls(axis);
    boolean mirrored = walls.equals(List.of(Wall.FREE, Wall.FREE)) && !integrand.readsSlope(axis);
    boolean goesOn = (walls.isEmpty() || mirrored) && !integrand.readsCoordinate(axis);
    boolean suits =
        levels.isEven(axis)
            ? goesOn
            : levels.factor(level, axis) == 1 && (axis > 0 || mesh.discretization().radial() == 1);
    Axis whole = mesh.grid().axis(axis);
    return suits || fields.calculus().isEmpty()
        ? Nodes.ofGrid(mesh, axis)
        : levels.between(level, axis, whole.lower(), whole.upper());
  }

  @Override
  public double read(Point known) {
    double sign = 1;
    doubt = 0;
    if (!limits.isEmpty()) {
      double first = limits.get(0).evaluate(known);
      double second = limits.get(1).evaluate(known);
      if (!side.holds(first) || !side.holds(second)) {
        return Double.NaN;
      }
      sign = first <= second ? 1 : -1;
      from = side.nearest(Math.min(first, second));
      to = side.nearest(Math.max(first, second));
    }
    double value = onLevel(0, known);
    for (int level = 1; level < count; level++) {
      double before = value;
      value = onLevel(level, known);
      double change = Math.abs(value - before);
      if (!(change > AGREEMENT * size)) {
        doubt = 0;
        break;
      }
      // At a corner or a jump, errors fall unevenly.
      doubt = Math.max(2 * factor * change, doubt / 2);
    }
    return sign * factor * value;
  }

  @Override
  public double doubt() {
    return doubt;
  }

  private double onLevel(int level, Point known) {
    if (level == rules.size()) {
      List<Nodes> nodes =
          IntStream.range(0, integrand.symbols().dimensions())
              .mapToObj(axis -> nodes(level, axis))
              .toList();
      rules.add(new Interpolant(integrand, earlier, nodes, levels.fields(level)));
      lines.add(new double[nodes.get(nodes.size() - 1).size()]);
    }
    Interpolant rule = rules.get(level);
    rule.load(known);
    size = 0;
    return moves
        ? betweenLimits(rule, levels.between(level, 0, from, to), lines.get(level))
        : mean(rule, 0, 1, lines.get(level));
  }

  private double mean(Interpolant rule, int axis, double share, double[] line) {
    double[] shares = rule.nodes(axis).shares;
    if (axis == rule.dimensions() - 1) {
      rule.line(line);
      for (int node = 0; count > 1 && node < line.length; node++) {
        size += share * shares[node] * Math.abs(line[node]);
      }
      return sums.dot(shares, line, 0);
    }
    double sum = 0;
    for (int node = 0; node < shares.length; node++) {
      rule.fixAtNode(axis, node);
      sum += shares[node] * mean(rule, axis + 1, share * shares[node], line);
    }
    return sum;
  }

  private double betweenLimits(Interpolant onGrid, Nodes nodes, double[] line) {
    onGrid.line(line);
    double sum = 0;
    for (int node = 0; node < nodes.size(); node++) {
      int point = nodes.points[node];
      if (point < 0) {
        onGrid.fix(0, nodes.positions[node]);
      }
      double term = nodes.shares[node] * (point < 0 ? onGrid.value() : line[point]);
      sum += term;
      size += Math.abs(term);
    }
    return sum;
  }
}
