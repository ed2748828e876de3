package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Brings values from a file onto a mesh. */
record Placement(Samples samples, Problem problem, Mesh mesh, Environment environment) {
  /** Spreadsheets round x, so a point this close to a grid point, in cells, is that point. */
  private static final double ROUNDED = 0.02;

  private static final int STENCIL = 8;

  /** A few roundings to a float, relative to the largest coordinate. */
  private static final double SINGLE_PRECISION = 5e-7;

  /** The data whose points were judged, by identity, since every mesh of a study places it anew. */
  private static final Set<double[]> JUDGED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  static State place(Samples samples, Problem problem, Mesh mesh, Environment environment) {
    Placement placement = new Placement(samples, problem, mesh, environment);
    return samples.time().isPresent()
        ? placement.ofRecord(placement.state())
        : placement.ofTable(placement.state());
  }

  private State state() {
    return new State(problem.start(), samples.fields(), samples.values(), samples.rates());
  }

  private State ofRecord(State state) {
    List<double[]> coordinates = samples.coordinates();
    if (ViewPlacement.isView(mesh)) {
      // Whether they are the points of the space is judged on the run's own mesh.
      return ViewPlacement.place(state, coordinates, meshOf(coordinates), mesh, environment);
    }
    Optional<State> spectral = fromGrid(state, coordinates);
    if (spectral.isEmpty() && !withoutRightEnds().equals(this)) {
      return withoutRightEnds().ofRecord(withoutRightEnds().state());
    }
    if (spectral.isEmpty()) {
      throw new InputException(
          "initial.file: the points of "
              + samples.file()
              + " are not those of '"
              + mesh.discretization().space().name()
              + "' on this domain; give the domain and the space of the run that wrote it, and the"
              + " same kinds of wall, or write the data on the grid's points"
              + firstDifference(coordinates));
    }
    if (JUDGED.add(samples.values())) {
      warnOfShift(meshOf(coordinates));
    }
    return spectral.get();
  }

  private State ofTable(State state) {
    return fromGrid(state, samples.coordinates())
        .or(() -> fromGrid(withoutRightEnds().state(), withoutRightEnds().samples.coordinates()))
        .orElseGet(() -> fromAnyPoints(state));
  }

  /** A file often has the right ends of a periodic box too. */
  private Placement withoutRightEnds() {
    Samples cut = samples;
    for (int axis = 0; axis < samples.coordinates().size(); axis++) {
      double[] x = samples.coordinates().get(axis);
      int last = x.length - 1;
      if (last > 0
          && mesh.discretization().walls(axis).isEmpty()
          && Math.abs(x[last] - mesh.grid().axis(axis).upper())
              <= ROUNDED * (x[last] - x[last - 1])) {
        cut = cut.withoutLast(axis);
      }
    }
    return new Placement(cut, problem, mesh, environment);
  }

  /** No spreadsheet has rounded a NetCDF file, so points that are a little off are truly so. */
  private void warnOfShift(Mesh own) {
    double[][] expected = own.coordinates();
    for (int axis = 0; axis < expected.length; axis++) {
      double[] x = samples.coordinates().get(axis);
      double[] grid = expected[axis];
      double shift =
          IntStream.range(0, x.length).mapToDouble(j -> Math.abs(x[j] - grid[j])).max().orElse(0);
      if (shift > SINGLE_PRECISION * Math.max(-x[0], x[x.length - 1])) {
        Log.warn(
            "initial.file: %s in %s lies up to %s from the grid's points, and its values are taken as if they lay on them. The error estimate does not count that; check the domain"
                .formatted("xyz".charAt(axis), samples.file(), Numbers.significant(shift, 3)));
      }
    }
  }

  private String firstDifference(List<double[]> coordinates) {
    // A basis on uneven points is too costly to make for a message.
    if (IntStream.range(0, coordinates.size())
        .anyMatch(axis -> mesh.basis().quadrature(axis).isPresent())) {
      return "";
    }
    return possibleMeshOf(coordinates).flatMap(own -> difference(coordinates, own)).orElse("");
  }

  private static Optional<String> difference(List<double[]> coordinates, Mesh own) {
    double[][] expected = own.coordinates();
    for (int axis = 0; axis < expected.length; axis++) {
      double[] x = coordinates.get(axis);
      if (!agree(x, expected[axis], own.grid().axis(axis).spacing())) {
        return Optional.of(
            ". Its %s is %s, and the grid's points are %s"
                .formatted("xyz".charAt(axis), outline(x), outline(expected[axis])));
      }
    }
    return Optional.empty();
  }

  private static String outline(double[] x) {
    return Arrays.stream(x).limit(2).mapToObj(Numbers::brief).collect(Collectors.joining(", "))
        + (x.length > 2 ? ", …, " + Numbers.brief(x[x.length - 1]) : "");
  }

  /**
   * Interpolates all but the lift in the space's own basis, if the points are a grid of that space.
   */
  private Optional<State> fromGrid(State state, List<double[]> coordinates) {
    for (int axis = 0; axis < coordinates.size(); axis++) {
      // A basis on uneven points is costly to make, and of no use for a long, even table.
      if (mesh.basis().quadrature(axis).isPresent()
          && isEven(coordinates.get(axis))
          && mesh.discretization().space(axis).provider().radialDimensions() == 1) {
        return Optional.empty();
      }
    }
    return possibleMeshOf(coordinates)
        .filter(own -> difference(coordinates, own).isEmpty())
        .map(
            own ->
                ViewPlacement.isView(mesh)
                    ? ViewPlacement.place(state, coordinates, own, mesh, environment)
                    : own.interpolate(state.copy(), mesh));
  }

  private Mesh meshOf(List<double[]> coordinates) {
    List<Integer> points = coordinates.stream().map(axis -> axis.length).toList();
    return environment.mesh(problem, mesh.discretization().withPoints(points));
  }

  private Optional<Mesh> possibleMeshOf(List<double[]> coordinates) {
    try {
      return Optional.of(meshOf(coordinates));
    } catch (InputException noSuchGrid) {
      return Optional.empty();
    }
  }

  /** A few points say too little, since those of any space may be even. */
  private static boolean isEven(double[] x) {
    double spacing = (x[x.length - 1] - x[0]) / (x.length - 1);
    return x.length > 2 * STENCIL
        && agree(
            x,
            IntStream.range(0, x.length).mapToDouble(j -> x[0] + j * spacing).toArray(),
            spacing);
  }

  /** Where the points crowd, a cell is the distance to the nearest. */
  private static boolean agree(double[] x, double[] expected, double spacing) {
    for (int j = 0; j < x.length; j++) {
      double below = j > 0 ? expected[j] - expected[j - 1] : spacing;
      double above = j + 1 < x.length ? expected[j + 1] - expected[j] : spacing;
      if (!(Math.abs(x[j] - expected[j]) <= ROUNDED * Math.min(below, above))) {
        return false;
      }
    }
    return true;
  }

  private State fromAnyPoints(State state) {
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
    return state.mapEachField(
        values -> Arrays.stream(targets).map(at -> lagrange(x, values, at)).toArray());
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
