package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Space;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Lines;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.SpaceProduct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A problem in a basis whose coefficients fall as fast as the grid's error does. On even points
 * that is the space's own. The eigenvectors of a polynomial space are near to sines and cosines, so
 * they fall slowly for smooth data that the space holds to rounding; Chebyshev's take their place.
 */
public final class SmoothView {
  private static final int TRIED_POINTS = 8;

  private final Dynamics own;
  private final Dynamics seen;

  /** By axis, the weights that give the value at each point of the view; none on even points. */
  private final Map<Integer, double[][]> weights = new TreeMap<>();

  public SmoothView(Dynamics own) {
    this.own = own;
    Environment environment = own.environment();
    Mesh mesh = own.mesh();
    Discretization grid = gridOf(own.problem(), mesh.discretization(), environment);
    seen = grid.equals(mesh.discretization()) ? own : environment.dynamics(own.problem(), grid);
    for (int axis = 0; seen != own && axis < grid.points().size(); axis++) {
      if (grid.space(axis).equals(ChebyshevSpace.LOADED)) {
        double[] points = seen.mesh().basis().coordinates(axis);
        double[][] rows = new double[points.length][];
        for (int i = 0; i < rows.length; i++) {
          rows[i] = mesh.basis().calculus().orElseThrow().weightsAt(axis, points[i], 0);
        }
        weights.put(axis, rows);
      }
    }
  }

  /** The same counts of points in that basis. Any count of them is quick to set up. */
  public static Discretization gridOf(
      Problem problem, Discretization grid, Environment environment) {
    List<Loaded<Space>> axes = new ArrayList<>();
    for (int axis = 0; axis < grid.points().size(); axis++) {
      Loaded<Space> space = grid.space(axis);
      axes.add(
          isPolynomial(space.provider(), problem.domain().get(axis), environment)
              ? ChebyshevSpace.LOADED
              : space);
    }
    if (!axes.contains(ChebyshevSpace.LOADED)) {
      return grid;
    }
    Space product = new SpaceProduct(axes);
    return grid.aliased()
        .withSpace(
            axes.stream().allMatch(ChebyshevSpace.LOADED::equals)
                ? ChebyshevSpace.LOADED
                : new Loaded<>(product.name(), product, ChebyshevSpace.LOADED.origin()));
  }

  /** The same for sampling formulas, where a series stands in for a disc or a chain too. */
  public static Discretization forInputs(
      Problem problem, Discretization grid, Environment environment) {
    Discretization view = gridOf(problem, grid, environment);
    List<Loaded<Space>> axes =
        IntStream.range(0, grid.points().size())
            .mapToObj(view::space)
            .map(
                space ->
                    space.provider().radialDimensions() > 1
                            || (space.provider().isLattice() && !space.provider().walls().isEmpty())
                        ? environment.registry().spaces().builtIn("cosine").orElse(space)
                        : space)
            .toList();
    if (IntStream.range(0, axes.size()).allMatch(axis -> axes.get(axis).equals(view.space(axis)))) {
      return view;
    }
    Space product = new SpaceProduct(axes);
    return view.withSpace(
        axes.stream().distinct().count() == 1
            ? axes.get(0)
            : new Loaded<>(product.name(), product, axes.get(0).origin()));
  }

  private static boolean isPolynomial(Space space, Interval side, Environment environment) {
    if (space.maxPoints() == Integer.MAX_VALUE || space.walls().isEmpty()) {
      return false;
    }
    Basis basis =
        space.basis(Grid.of(new Axis(side.lower(), side.upper(), TRIED_POINTS)), environment);
    double[] x = basis.coordinates(0);
    return basis.calculus().isPresent()
        && x[1] - x[0] < 0.9 * (x[TRIED_POINTS / 2] - x[TRIED_POINTS / 2 - 1]);
  }

  public Dynamics dynamics() {
    return seen;
  }

  /** The view's coefficients for those of the problem's own space, which are left as they are. */
  public double[] coefficients(double[] ofSpace) {
    if (seen == own) {
      return ofSpace;
    }
    double[] values = ofSpace.clone();
    own.mesh().toValues(values);
    weights.forEach(
        (axis, rows) ->
            new Lines(own.mesh().grid(), axis, rows.length)
                .map(values, values, (line, out) -> multiply(rows, line, out)));
    seen.mesh().toCoefficients(values);
    return values;
  }

  private static void multiply(double[][] rows, double[] line, double[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = 0;
      for (int i = 0; i < line.length; i++) {
        out[j] += rows[j][i] * line[i];
      }
    }
  }
}
