package dev.breather.runner.observe;

import dev.breather.api.Axis;
import dev.breather.runner.formula.Features;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Ever finer places at which a reduction can read its formula. The first has points in each of the
 * formula's own bumps.
 */
final class Refinements {
  /** Neighbours share few points, so that they seldom alias a wave alike. */
  private static final double[] FACTORS = {1, 1.5, 2.5, 4, 6, 10, 16, 24, 40, 64};

  /** A corner gains little from more points. */
  private static final int LEVELS_WITH_SWITCH = 4;

  /** A level may have so many places, or else be the second of a grid of at most {@link #LARGE}. */
  private static final long MAX_PLACES = 1 << 18;

  private static final long LARGE = 1 << 21;

  /** Each Gauss point of an uneven axis takes a sum over that axis. */
  private static final long MAX_WEIGHTS = 1 << 22;

  private final GridFields fields;
  private final Discretization grid;
  private final double[] first;
  private final int count;

  Refinements(Integrand integrand, GridFields fields, Problem problem) {
    this.fields = fields;
    Mesh mesh = fields.mesh();
    grid = mesh.discretization();
    first = new double[grid.points().size()];
    Features features = integrand.features(mesh.grid(), problem);
    boolean refinable = fields.isRefinable();
    Arrays.setAll(
        first,
        axis ->
            refinable
                ? Math.ceil(mesh.grid().axis(axis).spacing() / (2 * features.finestLength(axis)))
                : 1);
    while (!fits(0) && Arrays.stream(first).anyMatch(factor -> factor > 1)) {
      Arrays.setAll(first, axis -> Math.ceil(first[axis] / 2));
    }
    int most = !refinable ? 1 : features.hasSwitch() ? LEVELS_WITH_SWITCH : FACTORS.length;
    count = 1 + (int) IntStream.range(1, most).takeWhile(this::fits).count();
  }

  private boolean fits(int level) {
    double places = 1;
    for (int axis = 0; axis < first.length; axis++) {
      double points = grid.points().get(axis);
      places *= points * factor(level, axis);
      if (!isEven(axis) && points * points * factor(level, axis) > MAX_WEIGHTS) {
        return false;
      }
    }
    return places <= Math.max(MAX_PLACES, grid.size() <= LARGE ? 3.5 * (double) grid.size() : 0);
  }

  /** The arrays, as large as a field, that one array takes on all levels. */
  static double arrays(Discretization grid) {
    return grid.size() > LARGE
        ? 1
        : Math.max(4.5, Math.min(100, 2.0 * MAX_PLACES / (double) grid.size()));
  }

  int count() {
    return count;
  }

  /** How many times as many places an axis has as the grid. */
  double factor(int level, int axis) {
    return first[axis] * FACTORS[level];
  }

  /** Other axes keep their points, and are read between them. */
  boolean isEven(int axis) {
    return fields.mesh().basis().quadrature(axis).isEmpty();
  }

  GridFields fields(int level) {
    return fields.on(
        IntStream.range(0, first.length).mapToObj(axis -> points(level, axis)).toList());
  }

  private int points(int level, int axis) {
    int own = grid.points().get(axis);
    return isEven(axis)
        ? (int)
            Math.min(grid.space(axis).provider().maxPoints(), Math.ceil(own * factor(level, axis)))
        : own;
  }

  /** A rule for any smooth function between two places on an axis. */
  Nodes between(int level, int axis, double from, double to) {
    Mesh mesh = fields(level).mesh();
    Axis side = mesh.grid().axis(axis);
    // A polynomial on n points is no harder than the waves of n/2 cells.
    return isEven(axis)
        ? Nodes.withGaussEnds(mesh, axis, from, to)
        : Nodes.inPanels(
                side,
                from,
                to,
                (int) Math.ceil(factor(level, axis)),
                axis == 0 && grid.radial() > 1 ? side.points() : side.points() * 2 / 3)
            .weighted(position -> mesh.basis().density(axis, position));
  }

  /** The places for a search: the first level's, from end to end. */
  Nodes everywhere(int axis) {
    Mesh mesh = fields(0).mesh();
    Axis side = mesh.grid().axis(axis);
    return Nodes.withEnds(
        side,
        isEven(axis) || first[axis] == 1
            ? Nodes.ofGrid(mesh, axis)
            : between(0, axis, side.lower(), side.upper()));
  }
}
