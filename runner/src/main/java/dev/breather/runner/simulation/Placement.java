package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Brings values from a file onto a mesh. */
final class Placement {
  /** Spreadsheets round x, so a point this close to a grid point, in cells, is that point. */
  private static final double ROUNDED = 0.02;

  private static final int STENCIL = 8;

  private Placement() {}

  static State place(Samples samples, Problem problem, Mesh mesh, Environment environment) {
    State state = new State(problem.start(), samples.fields(), samples.values(), samples.rates());
    List<double[]> coordinates = samples.coordinates();
    Optional<State> spectral = fromGrid(state, coordinates, problem, mesh, environment);
    if (spectral.isPresent()) {
      return spectral.get();
    }
    if (samples.time().isPresent()) {
      throw new InputException(
          "initial.file: the points of "
              + samples.file()
              + " are not those of '"
              + mesh.discretization().space().name()
              + "' on this domain; give the domain and the space of the run that wrote it");
    }
    // A table often has the right end of a periodic box too.
    int fewer = state.values().length - 1;
    double[] x = coordinates.get(0);
    if (Math.abs(x[fewer] - mesh.grid().axis(0).upper()) > ROUNDED * (x[fewer] - x[fewer - 1])) {
      return fromAnyPoints(samples, state, mesh);
    }
    return fromGrid(
            state.map(values -> Arrays.copyOf(values, fewer)),
            List.of(Arrays.copyOf(coordinates.get(0), fewer)),
            problem,
            mesh,
            environment)
        .orElseGet(() -> fromAnyPoints(samples, state, mesh));
  }

  /** Interpolates in the space's own basis, if the points are a grid of that space. */
  private static Optional<State> fromGrid(
      State state,
      List<double[]> coordinates,
      Problem problem,
      Mesh mesh,
      Environment environment) {
    Mesh own =
        environment.mesh(
            problem,
            mesh.discretization()
                .withPoints(coordinates.stream().map(axis -> axis.length).toList()));
    double[][] expected = own.coordinates();
    for (int axis = 0; axis < expected.length; axis++) {
      for (int j = 0; j < expected[axis].length; j++) {
        if (!(Math.abs(coordinates.get(axis)[j] - expected[axis][j])
            <= ROUNDED * own.grid().axis(axis).spacing())) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(own.interpolate(state.copy(), mesh));
  }

  private static State fromAnyPoints(Samples samples, State state, Mesh mesh) {
    double[] x = samples.coordinates().get(0);
    Axis axis = mesh.grid().axis(0);
    int last = x.length - 1;
    if (x[0] - axis.lower() > (1 + ROUNDED) * (x[1] - x[0])
        || axis.upper() - x[last] > (1 + ROUNDED) * (x[last] - x[last - 1])) {
      throw new InputException(
          "initial.file: x in "
              + samples.file()
              + " runs from "
              + Numbers.brief(x[0])
              + " to "
              + Numbers.brief(x[last])
              + ", which does not cover the domain; mend one of the two");
    }
    double[] targets = mesh.coordinates()[0];
    return state.map(values -> Arrays.stream(targets).map(at -> lagrange(x, values, at)).toArray());
  }

  /** The polynomial through the nearest points. */
  private static double lagrange(double[] x, double[] values, double at) {
    int found = Arrays.binarySearch(x, at);
    int from =
        Math.max(0, Math.min(x.length - STENCIL, (found < 0 ? -found - 1 : found) - STENCIL / 2));
    int to = Math.min(x.length, from + STENCIL);
    double sum = 0;
    for (int i = from; i < to; i++) {
      double term = values[i];
      for (int j = from; j < to; j++) {
        term *= j == i ? 1 : (at - x[j]) / (x[i] - x[j]);
      }
      sum += term;
    }
    return sum;
  }
}
