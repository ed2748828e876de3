package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Model;
import dev.breather.api.Wall;
import dev.breather.api.Workers;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Atom;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grid with its basis: the place where formulas are sampled and functions are measured. Its
 * arrays hold a problem's fields one after another, and so coefficients count through all of them.
 */
public final class Mesh {
  private final Discretization discretization;
  private final Grid grid;
  private final Basis basis;
  private final int points;
  private final int fields;
  private final Lift lift;
  private final Supplier<ModeTables> source;
  private @Nullable ModeTables tables;
  private double @Nullable [] part;
  private @Nullable WaveMap waves;
  private volatile double @Nullable [][] coordinates;

  Mesh(Problem problem, Discretization discretization, Environment environment) {
    this.discretization = discretization;
    grid = problem.grid(discretization.points());
    try {
      basis = discretization.space().provider().basis(grid, environment);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "space: '"
              + discretization.space().name()
              + "' cannot work on "
              + discretization.shape()
              + " points: "
              + e.getMessage());
    }
    points = grid.size();
    fields = problem.fields().size();
    source =
        () ->
            environment.kept(
                ModeTables.class,
                List.of(problem.domain(), discretization.aliased()),
                () -> new ModeTables(basis, grid));
    lift = new Lift(lifts(problem), this);
  }

  static List<Formula> lifts(Problem problem) {
    return problem.media().stream().map(Medium::lift).toList();
  }

  /** The length of an array with all fields. */
  public int size() {
    return fields * points;
  }

  public Lift lift() {
    return lift;
  }

  /** Only such a wall can give −Δ a negative eigenvalue. */
  boolean hasRobinWall() {
    return IntStream.range(0, grid.dimensions())
        .mapToObj(discretization::walls)
        .flatMap(List::stream)
        .anyMatch(wall -> !wall.equals(Wall.FIXED) && !wall.equals(Wall.FREE));
  }

  private ModeTables tables() {
    if (tables == null) {
      tables = source.get();
    }
    return tables;
  }

  /** Without a division, which would take longer than the rest of most loops over the modes. */
  private int inField(int coefficient) {
    return coefficient < points ? coefficient : coefficient % points;
  }

  /** Parseval's weight. */
  public double weight(int coefficient) {
    double[] known = tables().weights;
    return known.length > 0 ? known[inField(coefficient)] : basis.weight(inField(coefficient));
  }

  /** Of −Δ. */
  public double eigenvalue(int coefficient) {
    double[] known = tables().eigenvalues;
    return known.length > 0 ? known[inField(coefficient)] : basis.eigenvalue(inField(coefficient));
  }

  public double wavenumber(int axis, int coefficient) {
    return basis.wavenumber(axis, inField(coefficient));
  }

  /** The mean over the box of one field's part of an array, by the space's own quadrature. */
  public double mean(double[] values, int field) {
    return QuadratureWeights.ofQuadrature(this).mean(values, field);
  }

  /** A new copy, since in 1D they are as large as a field and most runs need them only once. */
  public double[][] coordinates() {
    return IntStream.range(0, grid.dimensions())
        .mapToObj(basis::coordinates)
        .toArray(double[][]::new);
  }

  /** Which transform runs, for --verbose. */
  public String engine() {
    return discretization.space().name() + " on " + discretization.shape() + " points: " + basis;
  }

  public Discretization discretization() {
    return discretization;
  }

  /** Values of two spaces can be subtracted only if both put their points alike in the cells. */
  public void requireSamePlacement(Mesh other) {
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (!discretization.space(axis).equals(other.discretization.space(axis))
          && !placesAlike(axis, other)) {
        throw new InputException(
            "reference.space: '"
                + discretization.space().name()
                + "' and '"
                + other.discretization.space().name()
                + "' place their grid points differently; remove the key");
      }
    }
  }

  /** Uneven points can be matched only one by one, and so only on the same grid. */
  private boolean placesAlike(int axis, Mesh other) {
    double[] own = offsets(axis);
    double[] others = other.offsets(axis);
    if (own.length == others.length) {
      return IntStream.range(0, own.length).allMatch(j -> Math.abs(own[j] - others[j]) <= 1e-6);
    }
    return DoubleStream.concat(Arrays.stream(own), Arrays.stream(others))
        .allMatch(offset -> Math.abs(offset - own[0]) <= 1e-6);
  }

  /** Where each point lies in its cell, which is from 0 to 1 if they are evenly spaced. */
  private double[] offsets(int axis) {
    double[] positions = basis.coordinates(axis);
    Axis side = grid.axis(axis);
    return IntStream.range(0, positions.length)
        .mapToDouble(j -> (positions[j] - side.lower()) / side.spacing() - j)
        .toArray();
  }

  public Grid grid() {
    return grid;
  }

  public Basis basis() {
    return basis;
  }

  public double coordinate(int axis, int point) {
    double[][] known = coordinates;
    if (known == null) {
      known = coordinates();
      coordinates = known;
    }
    return known[axis][grid.index(axis, point)];
  }

  /** |μ|², which is not the eigenvalue in a space that only approximates the Laplacian. */
  public double wavenumberSquared(int coefficient) {
    double[] known = tables().wavenumbersSquared;
    return known.length > 0
        ? known[inField(coefficient)]
        : ModeTables.wavenumberSquared(basis, grid, inField(coefficient));
  }

  public State sample(Formulas formulas, double time) {
    return Sampling.of(formulas, this, time);
  }

  /** Replaces the values of one field, or of all, by their coefficients. They must have no lift. */
  public void toCoefficients(double[] values) {
    if (values.length == points) {
      basis.toCoefficients(values);
    } else {
      transformEachField(values, Basis::toCoefficients);
    }
  }

  /** As {@link Basis#applyForce}, for all fields. */
  void applyForce(Model model, Workers workers, double[] q, double t, double[] out) {
    if (model instanceof StackedModel stacked) {
      stacked.applyForce(basis, workers, q, t, out);
    } else if (model instanceof LiftedModel lifted) {
      lifted.applyForce(basis, q, t, out);
    } else {
      basis.applyForce(model, q, t, out);
    }
  }

  /** Where its waves are on the padded mesh. It is kept, since small jobs share their meshes. */
  Optional<WaveMap> wavesOn(Mesh padded) {
    if (waves == null) {
      waves = WaveSearch.find(this, padded).orElse(null);
    }
    return Optional.ofNullable(waves);
  }

  /** The way back from {@link #toCoefficients}. */
  public void toValues(double[] coefficients) {
    if (coefficients.length == points) {
      basis.toValues(coefficients);
    } else {
      transformEachField(coefficients, Basis::toValues);
    }
  }

  private void transformEachField(double[] data, BiConsumer<Basis, double[]> transform) {
    if (part == null) {
      part = new double[points];
    }
    for (int start = 0; start < data.length; start += points) {
      System.arraycopy(data, start, part, 0, points);
      transform.accept(basis, part);
      System.arraycopy(part, 0, data, start, points);
    }
  }

  /** A grid point as in "x = 0, y = 1.5". */
  public String describe(int point) {
    List<Variable> axes = Variable.axes(grid.dimensions());
    return IntStream.range(0, axes.size())
        .mapToObj(axis -> axes.get(axis).symbol() + " = " + Numbers.brief(coordinate(axis, point)))
        .collect(Collectors.joining(", "));
  }

  /** For all fields, without their lift. */
  public Interpolation interpolationTo(Grid target) {
    Interpolation single = interpolationOfOneField(target);
    if (fields == 1) {
      return single;
    }
    double[] from = new double[points];
    double[] to = new double[target.size()];
    return (values, out) -> {
      for (int field = 0; field < fields; field++) {
        System.arraycopy(values, field * points, from, 0, points);
        single.apply(from, to);
        System.arraycopy(to, 0, out, field * to.length, to.length);
      }
    };
  }

  Interpolation interpolationOfOneField(Grid target) {
    return basis
        .interpolationTo(target)
        .orElseThrow(
            () ->
                new InputException(
                    "space: '"
                        + discretization.space().name()
                        + "' cannot move a function to another grid; keep to one number of points,"
                        + " or give an exact reference"));
  }

  /** The state's interpolant on another mesh of the same problem. */
  public State interpolate(State state, Mesh target) {
    requireSamePlacement(target);
    if (target.grid.equals(grid)) {
      return state;
    }
    Interpolation interpolation = interpolationTo(target.grid);
    State inSpace = lift.isZero() ? state : lift.subtract(state.copy());
    return target.lift.add(
        inSpace.map(
            values -> {
              double[] moved = new double[target.size()];
              interpolation.apply(values, moved);
              return moved;
            }));
  }

  /** The integral of 1. */
  public double volume() {
    return IntStream.range(0, grid.dimensions())
        .mapToDouble(axis -> basis.measure(axis).orElse(grid.axis(axis).length()))
        .reduce(1, (a, b) -> a * b);
  }

  /** Of −∂² along an axis. */
  public double eigenvalue(int axis, int coefficient) {
    return grid.dimensions() == 1
        ? eigenvalue(coefficient)
        : wavenumber(axis, coefficient) * wavenumber(axis, coefficient);
  }

  /** The second derivative of a formula along an axis, or a radius's part of its Laplacian. */
  Formula curvature(Formula formula, int axis) {
    return Atom.Orders.along(axis, 2).of(formula, grid.dimensions(), discretization.radial());
  }

  /** The area of a wall over the volume, but for the other axes' shares. */
  double wallShare(int axis, double position) {
    return basis.density(axis, position) / grid.axis(axis).length();
  }

  /**
   * 1 at the site of a lattice's axis that lies at a position, and 0 at the others. It is refused
   * between them.
   */
  public double[] site(int axis, double position) {
    Axis side = grid.axis(axis);
    boolean wraps =
        discretization.walls(axis).isEmpty()
            && Math.abs(position - side.upper()) < 1e-6 * side.spacing();
    double[] weights =
        Arrays.stream(basis.coordinates(axis))
            .map(
                x ->
                    Math.abs(x - (wraps ? side.lower() : position)) < 1e-6 * side.spacing() ? 1 : 0)
            .toArray();
    if (Arrays.stream(weights).sum() != 1) {
      throw new InputException(
          "at: "
              + Numbers.brief(position)
              + " lies between the sites of the lattice; take a site, such as "
              + Numbers.full(
                  Arrays.stream(basis.coordinates(axis))
                      .boxed()
                      .min(Comparator.comparingDouble(x -> Math.abs(x - position)))
                      .orElseThrow()));
    }
    return weights;
  }
}
