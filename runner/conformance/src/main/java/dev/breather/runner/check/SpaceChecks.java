package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.distance;
import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Model;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.StandingWave;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The contract of {@link Basis}, on even and odd grids in one to three dimensions. */
final class SpaceChecks {
  private static final double ROUNDING = 1e-11;
  private static final int RESOLVING = 20;
  private static final List<List<Integer>> SHAPES =
      List.of(List.of(64), List.of(45), List.of(16, 32), List.of(12, 9), List.of(16, 8, 32));

  private final Space space;
  private final Environment environment;

  SpaceChecks(Space space, Environment environment) {
    this.space = space;
    this.environment = environment;
  }

  void addTo(Checklist list) {
    if (space.radialDimensions() > 1) {
      new RadialChecks(space, environment).addTo(list);
      return;
    }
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
    add(
        list,
        "quadrature",
        SpaceChecks::quadrature,
        "the shares of an axis must sum to 1, and give the mean of x^2 to second order");
    add(
        list,
        "calculus",
        this::calculus,
        "the values and slopes of a wave must be right to second order, on the walls too, and the"
            + " input left alone");
    add(
        list,
        "product",
        this::product,
        "the product of a space with itself must have the points and the Laplacian of its own"
            + " basis");
    list.run("other walls", new WallChecks(space, environment)::run);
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

  /** Waves are not the exact modes of a space that needs more points, so it must resolve them. */
  private List<Integer> resolving(List<Integer> shape) {
    return shape.stream()
        .map(
            points ->
                space.pointsPerWavelength() > 2 && points < RESOLVING ? points + RESOLVING : points)
        .toList();
  }

  private String onEachGrid(ToDoubleBiFunction<Grid, Basis> deviation, String advice) {
    List<Grid> grids =
        SHAPES.stream().map(shape -> grid(resolving(shape), 1)).filter(this::accepts).toList();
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

  static double roundTrip(Grid grid, Basis basis) {
    double[] data = noise(grid);
    basis.toCoefficients(data);
    basis.toValues(data);
    return distance(data, noise(grid));
  }

  static double parseval(Grid grid, Basis basis) {
    double[] q = noise(grid);
    double[] terms = Arrays.stream(q).map(value -> value * value).toArray();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double[] shares = shares(basis.innerProduct(axis), grid.axis(axis));
      for (int j = 0; j < terms.length; j++) {
        terms[j] *= shares[grid.index(axis, j)];
      }
    }
    double meanSquare = Arrays.stream(terms).sum();
    basis.toCoefficients(q);
    return Math.abs(
        IntStream.range(0, q.length).mapToDouble(k -> basis.weight(k) * q[k] * q[k]).sum()
            - meanSquare);
  }

  static double force(Grid grid, Basis basis) {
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

  /** An eigenfunction of the true Laplacian along one axis, with the amplitude 1. */
  private StandingWave wave(Axis axis, int mode) {
    List<Wall> walls = space.walls();
    if (walls.isEmpty()) {
      return new StandingWave(2 * Math.PI * mode / axis.length(), -0.4, 1);
    }
    StandingWave wave =
        StandingWave.of(
            walls.get(0),
            walls.get(1),
            axis.length(),
            space.boundary() == Boundary.DIRICHLET ? Math.max(0, mode - 1) : mode);
    return new StandingWave(wave.wavenumber(), wave.phase(), Math.signum(wave.amplitude()));
  }

  /** The product of those, sampled on the grid. */
  private double[] wave(Grid grid, Basis basis, int mode) {
    return wave(grid, basis, mode, -1);
  }

  /** The same, differentiated along an axis unless that is −1. */
  private double[] wave(Grid grid, Basis basis, int mode, int slopeAxis) {
    double[] values = new double[grid.size()];
    Arrays.fill(values, 1);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Axis side = grid.axis(axis);
      StandingWave wave = axis == slopeAxis ? slope(wave(side, mode)) : wave(side, mode);
      double[] line =
          Arrays.stream(basis.coordinates(axis)).map(x -> wave.at(x - side.lower())).toArray();
      for (int j = 0; j < values.length; j++) {
        values[j] *= line[grid.index(axis, j)];
      }
    }
    return values;
  }

  private static StandingWave slope(StandingWave wave) {
    return new StandingWave(
        wave.wavenumber(), wave.phase() + Math.PI / 2, wave.amplitude() * wave.wavenumber());
  }

  private double[] wavenumbers(Grid grid, int mode) {
    return grid.axes().stream().mapToDouble(axis -> wave(axis, mode).wavenumber()).toArray();
  }

  private double eigenvalues(Grid grid, Basis basis) {
    boolean mayGrow = space.walls().stream().anyMatch(wall -> wall.value() * wall.slope() != 0);
    double worst = 0;
    for (int mode = 0; mode <= 3; mode++) {
      double[] q = wave(grid, basis, mode);
      double[] wavenumbers = wavenumbers(grid, mode);
      basis.toCoefficients(q);
      for (int k = 0; k < q.length; k++) {
        double amplitude = Math.abs(q[k]) * Math.sqrt(basis.weight(k));
        double deviation = amplitude * Math.min(1, mismatch(grid, basis, k, wavenumbers));
        worst = Math.max(worst, mayGrow || basis.eigenvalue(k) >= 0 ? deviation : 1);
      }
    }
    return worst;
  }

  /** How far a coefficient is from belonging to this mode, beyond a second-order error. */
  private static double mismatch(Grid grid, Basis basis, int coefficient, double[] wavenumbers) {
    double exact = 0;
    double allowed = 0;
    double mismatch = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double mu = wavenumbers[axis];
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

  private static double[] shares(Optional<double[]> given, Axis axis) {
    double[] shares =
        given.orElseGet(
            () -> DoubleStream.generate(() -> 1.0 / axis.points()).limit(axis.points()).toArray());
    require(shares.length == axis.points(), "an axis needs one share for each of its points");
    return shares;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
  }

  private static double quadrature(Grid grid, Basis basis) {
    double worst = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Axis side = grid.axis(axis);
      if (basis.quadrature(axis).isPresent()) {
        double[] shares = shares(basis.quadrature(axis), side);
        // This has the same value on both ends, as a periodic axis needs, and the mean 1/12.
        double[] bowl =
            Arrays.stream(basis.coordinates(axis))
                .map(x -> Math.pow((x - side.lower()) / side.length() - 0.5, 2))
                .toArray();
        worst = Math.max(worst, Math.abs(Arrays.stream(shares).sum() - 1));
        worst =
            Math.max(worst, Math.abs(dot(shares, bowl) - 1.0 / 12) - Math.pow(side.points(), -2));
      }
    }
    return worst;
  }

  private double calculus(Grid grid, Basis basis) {
    Optional<Calculus> calculus = basis.calculus();
    double worst = 0;
    for (int axis = 0; calculus.isPresent() && axis < grid.dimensions(); axis++) {
      Axis side = grid.axis(axis);
      StandingWave wave = wave(side, 1);
      double allowed = Math.pow(wave.wavenumber() * side.spacing(), 2);
      double[] values = wave(grid, basis, 1);
      double[] slopes = new double[values.length];
      calculus.get().differentiate(axis, values, slopes);
      worst = Math.max(worst, distance(values, wave(grid, basis, 1)));
      worst =
          Math.max(
              worst, distance(slopes, wave(grid, basis, 1, axis)) - allowed * wave.wavenumber());
      double[] line =
          Arrays.stream(basis.coordinates(axis)).map(x -> wave.at(x - side.lower())).toArray();
      for (double offset : new double[] {0, 0.37 * side.length(), side.length()}) {
        double value = dot(calculus.get().weightsAt(axis, side.lower() + offset, 0), line);
        double slope = dot(calculus.get().weightsAt(axis, side.lower() + offset, 1), line);
        worst = Math.max(worst, Math.abs(value - wave.at(offset)) - allowed);
        worst =
            Math.max(worst, Math.abs(slope - slope(wave).at(offset)) - allowed * wave.wavenumber());
      }
    }
    return worst;
  }

  private double product(Grid grid, Basis basis) {
    Optional<Basis> product =
        space.product(Collections.nCopies(grid.dimensions(), space), grid, environment);
    if (product.isEmpty()) {
      return 0;
    }
    double[] expected = laplacian(grid, basis);
    double worst =
        distance(laplacian(grid, product.get()), expected)
            / distance(expected, new double[grid.size()]);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      worst = Math.max(worst, distance(product.get().coordinates(axis), basis.coordinates(axis)));
    }
    return worst;
  }

  private static double[] laplacian(Grid grid, Basis basis) {
    double[] data = noise(grid);
    basis.toCoefficients(data);
    Arrays.setAll(data, k -> -basis.eigenvalue(k) * data[k]);
    basis.toValues(data);
    return data;
  }
}
