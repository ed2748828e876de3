package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Space;
import dev.breather.runner.error.InputException;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Lines;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Brings values onto the mesh of a {@link SmoothView}, one axis at a time. No run takes place
 * there, so a file has the points of the polynomial space that the view stands for.
 */
final class ViewPlacement {
  private ViewPlacement() {}

  static boolean isView(Mesh mesh) {
    return IntStream.range(0, mesh.grid().dimensions()).anyMatch(axis -> isPolynomial(mesh, axis));
  }

  private static boolean isPolynomial(Mesh mesh, int axis) {
    return mesh.discretization().space(axis).equals(ChebyshevSpace.LOADED);
  }

  /** From these points, of which {@code own} has as many, and the same ones on its other axes. */
  static State place(
      State state, List<double[]> points, Mesh own, Mesh target, Environment environment) {
    Grid grid = own.grid();
    State moved = state.copy();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (isPolynomial(own, axis)) {
        Interpolation line = polynomial(points.get(axis), own.basis().coordinates(axis));
        moved = along(moved, grid, axis, grid.axis(axis).points(), line);
      }
    }
    own.lift().subtract(moved);
    // The axes after the one that moves are still those of the first grid.
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Axis side = target.grid().axis(axis);
      Interpolation line =
          isPolynomial(own, axis)
              ? polynomial(own.basis().coordinates(axis), target.basis().coordinates(axis))
              : inSpace(own, axis, side, environment);
      moved = along(moved, grid, axis, side.points(), line);
    }
    return target.lift().add(moved);
  }

  private static Interpolation inSpace(Mesh own, int axis, Axis side, Environment environment) {
    Loaded<Space> space = own.discretization().space(axis);
    Basis basis = space.provider().basis(Grid.of(own.grid().axis(axis)), environment);
    return basis
        .interpolationTo(Grid.of(side))
        .orElseThrow(
            () ->
                new InputException(
                    "initial.file: the space '"
                        + space.name()
                        + "' cannot move a function to another grid; give the data as formulas"));
  }

  private static State along(State state, Grid grid, int axis, int count, Interpolation line) {
    Lines lines = new Lines(grid, axis, count);
    return state.map(
        values -> {
          double[] moved = new double[values.length / grid.axis(axis).points() * count];
          lines.map(values, moved, line::apply);
          return moved;
        });
  }

  /** The one polynomial through points that crowd towards both ends, in barycentric form. */
  private static Interpolation polynomial(double[] points, double[] targets) {
    // The weights are 1/Π(x_j − x_k), through logarithms since the products overflow.
    double[] logs = new double[points.length];
    for (int j = 0; j < points.length; j++) {
      for (int k = 0; k < points.length; k++) {
        logs[j] += k == j ? 0 : Math.log(Math.abs(points[j] - points[k]));
      }
    }
    double[] weights = new double[points.length];
    Arrays.setAll(weights, j -> (j % 2 == 0 ? 1 : -1) * Math.exp(logs[0] - logs[j]));
    return (values, out) -> {
      for (int i = 0; i < targets.length; i++) {
        int same = Arrays.binarySearch(points, targets[i]);
        double sum = 0;
        double norm = 0;
        for (int j = 0; same < 0 && j < points.length; j++) {
          double term = weights[j] / (targets[i] - points[j]);
          sum += term * values[j];
          norm += term;
        }
        out[i] = same < 0 ? sum / norm : values[same];
      }
    };
  }
}
