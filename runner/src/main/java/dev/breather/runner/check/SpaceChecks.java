package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.distance;
import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Model;
import dev.breather.api.Space;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The contract of {@link Basis}, on even and odd grids in one to three dimensions. */
final class SpaceChecks {
  private static final double ROUNDING = 1e-11;
  private static final List<List<Integer>> SHAPES =
      List.of(List.of(64), List.of(45), List.of(16, 32), List.of(12, 9), List.of(16, 8, 32));

  private final Space space;
  private final Environment environment;

  SpaceChecks(Space space, Environment environment) {
    this.space = space;
    this.environment = environment;
  }

  void addTo(Checklist list) {
    add(list, "round trip", SpaceChecks::roundTrip, "toValues must undo toCoefficients");
    add(
        list,
        "eigenvalues",
        this::eigenvalues,
        "a wave that meets the boundary conditions must have its own wavenumbers, and their"
            + " squares as its eigenvalue to second order");
    add(
        list,
        "Parseval",
        SpaceChecks::parseval,
        "the weights must turn squared coefficients into the mean of u^2");
    add(
        list,
        "fused force",
        SpaceChecks::force,
        "applyForce must equal toValues, force, toCoefficients, and leave q alone");
    add(
        list,
        "interpolation",
        this::interpolation,
        "a wave must stay the same wave on a finer grid");
  }

  private void add(
      Checklist list, String name, ToDoubleBiFunction<Grid, Basis> deviation, String advice) {
    list.run(name, () -> onEachGrid(deviation, advice));
  }

  private static Grid grid(List<Integer> shape, int factor) {
    return new Grid(
        IntStream.range(0, shape.size())
            .mapToObj(axis -> new Axis(-1, 2 + axis, factor * shape.get(axis)))
            .toList());
  }

  private String onEachGrid(ToDoubleBiFunction<Grid, Basis> deviation, String advice) {
    List<Grid> grids = SHAPES.stream().map(shape -> grid(shape, 1)).filter(this::accepts).toList();
    require(!grids.isEmpty(), "it refuses every one of the grids " + SHAPES);
    double worst = 0;
    for (Grid grid : grids) {
      worst = Math.max(worst, deviation.applyAsDouble(grid, space.basis(grid, environment)));
    }
    return within(worst, ROUNDING, advice) + " on " + Words.count(grids.size(), "grid");
  }

  private boolean accepts(Grid grid) {
    try {
      space.basis(grid, environment);
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  private static double[] noise(Grid grid) {
    return new Random(1).doubles(grid.size(), -1, 1).toArray();
  }

  private static double roundTrip(Grid grid, Basis basis) {
    double[] data = noise(grid);
    basis.toCoefficients(data);
    basis.toValues(data);
    return distance(data, noise(grid));
  }

  private static double parseval(Grid grid, Basis basis) {
    double[] q = noise(grid);
    double meanSquare = Arrays.stream(q).map(value -> value * value).average().orElseThrow();
    basis.toCoefficients(q);
    return Math.abs(
        IntStream.range(0, q.length).mapToDouble(k -> basis.weight(k) * q[k] * q[k]).sum()
            - meanSquare);
  }

  private static double force(Grid grid, Basis basis) {
    Model model =
        (u, from, to, t) ->
            IntStream.range(from, to).forEach(j -> u[j] = t * u[j] * u[j] + Math.sin(j));
    double[] q = noise(grid);
    basis.toCoefficients(q);
    double[] before = q.clone();
    double[] out = new double[q.length];
    basis.applyForce(model, q, 0.5, out);
    basis.toValues(out);
    double[] expected = noise(grid);
    model.force(expected, 0, expected.length, 0.5);
    return Math.max(distance(out, expected), distance(q, before));
  }

  private double wavenumber(Grid grid, int axis, int mode) {
    int halfWaves = space.boundary() == Boundary.PERIODIC ? 2 : 1;
    return halfWaves * Math.PI * mode / grid.axis(axis).length();
  }

  /** An eigenfunction of the true Laplacian, sampled on the grid. */
  private double[] wave(Grid grid, Basis basis, int mode) {
    double phase =
        switch (space.boundary()) {
          case PERIODIC -> 0.4;
          case DIRICHLET -> Math.PI / 2;
          case NEUMANN -> 0;
        };
    double[] values = new double[grid.size()];
    Arrays.fill(values, 1);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double[] x = basis.coordinates(axis);
      for (int j = 0; j < values.length; j++) {
        double offset = x[grid.index(axis, j)] - grid.axis(axis).lower();
        values[j] *= Math.cos(wavenumber(grid, axis, mode) * offset - phase);
      }
    }
    return values;
  }

  private double eigenvalues(Grid grid, Basis basis) {
    double worst = 0;
    for (int mode = 0; mode <= 3; mode++) {
      double[] q = wave(grid, basis, mode);
      basis.toCoefficients(q);
      for (int k = 0; k < q.length; k++) {
        double amplitude = Math.abs(q[k]) * Math.sqrt(basis.weight(k));
        double deviation = amplitude * Math.min(1, mismatch(grid, basis, k, mode));
        worst = Math.max(worst, basis.eigenvalue(k) >= 0 ? deviation : 1);
      }
    }
    return worst;
  }

  /** How far a coefficient is from belonging to this mode, beyond a second-order error. */
  private double mismatch(Grid grid, Basis basis, int coefficient, int mode) {
    double exact = 0;
    double allowed = 0;
    double mismatch = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double mu = wavenumber(grid, axis, mode);
      exact += mu * mu;
      allowed += Math.pow(mu * mu * grid.axis(axis).spacing(), 2) / 6;
      mismatch += Math.abs(basis.wavenumber(axis, coefficient) - mu);
    }
    return mismatch + Math.max(0, Math.abs(basis.eigenvalue(coefficient) - exact) - allowed);
  }

  private double interpolation(Grid grid, Basis basis) {
    Grid fine = grid(grid.axes().stream().map(Axis::points).toList(), 2);
    Optional<Interpolation> interpolation = basis.interpolationTo(fine);
    if (interpolation.isEmpty() || !accepts(fine)) {
      return 0;
    }
    double[] out = new double[fine.size()];
    interpolation.get().apply(wave(grid, basis, 2), out);
    return distance(out, wave(fine, space.basis(fine, environment), 2));
  }
}
