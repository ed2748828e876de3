package dev.breather.runner.simulation;

import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid with its basis: the place where formulas are sampled and functions are measured. */
public final class Mesh {
  private final Discretization discretization;
  private final Grid grid;
  private final Basis basis;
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
      if (Math.abs(offset(axis) - other.offset(axis)) > 1e-6) {
        throw new InputException(
            "reference.space: '"
                + discretization.space().name()
                + "' and '"
                + other.discretization.space().name()
                + "' place their grid points differently; remove the key");
      }
    }
  }

  /** Where the first point lies in the first cell, from 0 to 1. */
  private double offset(int axis) {
    return (coordinate(axis, 0) - grid.axis(axis).lower()) / grid.axis(axis).spacing();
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
    double sum = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double wavenumber = basis.wavenumber(axis, coefficient);
      sum += wavenumber * wavenumber;
    }
    return sum;
  }

  public State sample(Formulas formulas, double time) {
    List<double[]> parts = new ArrayList<>();
    formulas
        .byName()
        .forEach((name, formula) -> parts.add(sample(formulas.key() + "." + name, formula, time)));
    int count = formulas.fields().size();
    return new State(
        time,
        formulas.fields(),
        stack(parts.subList(0, count)),
        stack(parts.subList(count, 2 * count)));
  }

  private static double[] stack(List<double[]> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : parts.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /** Replaces the values of a field by its coefficients. */
  public void toCoefficients(double[] values) {
    basis.toCoefficients(values);
  }

  private double[] sample(String key, Formula formula, double time) {
    List<Variable> axes = Variable.axes(grid.dimensions());
    Point point = new Point();
    point.set(Variable.T, time);
    double[] values = new double[grid.size()];
    double[][] positions = coordinates();
    int[] strides = IntStream.range(0, axes.size()).map(grid::stride).toArray();
    for (int j = 0; j < values.length; j++) {
      for (int axis = 0; axis < strides.length; axis++) {
        point.set(axes.get(axis), positions[axis][j / strides[axis] % positions[axis].length]);
      }
      values[j] = formula.evaluate(point);
      if (!Double.isFinite(values[j])) {
        throw new InputException(
            formula.cite(key)
                + " gives "
                + values[j]
                + " at "
                + describe(j)
                + ", t = "
                + Numbers.brief(time)
                + "; it must be finite at every grid point");
      }
    }
    return values;
  }

  /** A grid point as in "x = 0, y = 1.5". */
  public String describe(int point) {
    List<Variable> axes = Variable.axes(grid.dimensions());
    return IntStream.range(0, axes.size())
        .mapToObj(axis -> axes.get(axis).symbol() + " = " + Numbers.brief(coordinate(axis, point)))
        .collect(Collectors.joining(", "));
  }

  public Interpolation interpolationTo(Grid target) {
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

  /** The state's interpolant on another grid of the same box. */
  public State interpolate(State state, Grid target) {
    if (target.equals(grid)) {
      return state;
    }
    Interpolation interpolation = interpolationTo(target);
    return state.map(
        values -> {
          double[] moved = new double[target.size()];
          interpolation.apply(values, moved);
          return moved;
        });
  }
}
