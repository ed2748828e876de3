package dev.breather.runner.problem;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Interpolation;
import dev.breather.api.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The product of the bases that any spaces make for single axes. It works on one thread. */
final class JoinedBasis implements Basis {
  private final Grid grid;
  private final List<Basis> bases = new ArrayList<>();
  private final List<Lines> lines = new ArrayList<>();
  private final List<Consumer<double[]>> forward = new ArrayList<>();
  private final List<Consumer<double[]>> inverse = new ArrayList<>();

  JoinedBasis(List<Space> spaces, Grid grid, Host host) {
    this.grid = grid;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Basis basis = spaces.get(axis).basis(Grid.of(grid.axis(axis)), host);
      bases.add(basis);
      lines.add(new Lines(grid, axis, grid.axis(axis).points()));
      forward.add(basis::toCoefficients);
      inverse.add(basis::toValues);
    }
  }

  @Override
  public double[] coordinates(int axis) {
    return bases.get(axis).coordinates(0);
  }

  @Override
  public void toCoefficients(double[] data) {
    transform(data, forward);
  }

  @Override
  public void toValues(double[] data) {
    transform(data, inverse);
  }

  private void transform(double[] data, List<Consumer<double[]>> operations) {
    for (int axis = 0; axis < lines.size(); axis++) {
      lines.get(axis).replace(data, operations.get(axis));
    }
  }

  @Override
  public double wavenumber(int axis, int coefficient) {
    return bases.get(axis).wavenumber(0, grid.index(axis, coefficient));
  }

  @Override
  public double eigenvalue(int coefficient) {
    double sum = 0;
    for (int axis = 0; axis < bases.size(); axis++) {
      sum += bases.get(axis).eigenvalue(grid.index(axis, coefficient));
    }
    return sum;
  }

  @Override
  public double weight(int coefficient) {
    double product = 1;
    for (int axis = 0; axis < bases.size(); axis++) {
      product *= bases.get(axis).weight(grid.index(axis, coefficient));
    }
    return product;
  }

  @Override
  public Optional<double[]> quadrature(int axis) {
    return bases.get(axis).quadrature(0);
  }

  @Override
  public Optional<double[]> innerProduct(int axis) {
    return bases.get(axis).innerProduct(0);
  }

  @Override
  public OptionalDouble measure(int axis) {
    return bases.get(axis).measure(0);
  }

  @Override
  public double density(int axis, double position) {
    return bases.get(axis).density(0, position);
  }

  @Override
  public Optional<Interpolation> interpolationTo(Grid target) {
    List<Axis> axes = new ArrayList<>(grid.axes());
    Interpolation chain = (values, out) -> System.arraycopy(values, 0, out, 0, grid.size());
    for (int axis = 0; axis < axes.size(); axis++) {
      Optional<Interpolation> single = bases.get(axis).interpolationTo(Grid.of(target.axis(axis)));
      if (single.isEmpty()) {
        return Optional.empty();
      }
      if (target.axis(axis).points() != grid.axis(axis).points()) {
        chain = extended(chain, new Grid(axes), axis, target.axis(axis).points(), single.get());
        axes.set(axis, target.axis(axis));
      }
    }
    return Optional.of(chain);
  }

  private static Interpolation extended(
      Interpolation earlier, Grid reached, int axis, int points, Interpolation single) {
    double[] stage = new double[reached.size()];
    Lines along = new Lines(reached, axis, points);
    BiConsumer<double[], double[]> operation = single::apply;
    return (values, out) -> {
      earlier.apply(values, stage);
      along.map(stage, out, operation);
    };
  }

  @Override
  public Optional<Calculus> calculus() {
    List<Calculus> singles = bases.stream().flatMap(basis -> basis.calculus().stream()).toList();
    if (singles.size() < bases.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new Calculus() {
          @Override
          public void differentiate(int axis, double[] values, double[] out) {
            lines
                .get(axis)
                .map(
                    values,
                    out,
                    (line, result) -> singles.get(axis).differentiate(0, line, result));
          }

          @Override
          public double[] weightsAt(int axis, double position, int order) {
            return singles.get(axis).weightsAt(0, position, order);
          }
        });
  }

  @Override
  public String toString() {
    return "one axis after another";
  }
}
