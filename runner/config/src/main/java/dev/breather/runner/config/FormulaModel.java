package dev.breather.runner.config;

import dev.breather.api.CoupledModel;
import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.formula.ArrayFormula;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The model of a {@link CustomEquation} with one field. */
class FormulaModel implements Model {
  private final List<Formula> forces;
  private final double massSquared;
  private final Grid grid;
  private final boolean homogeneous;
  final ArrayFormula g;
  final Optional<ArrayFormula> energy;

  /** The same with the g of the equation's twin. */
  static final class Borrowing extends FormulaModel {
    private final Model twin;

    private record AtOne(Setup given) implements Setup {
      @Override
      public double parameter(String name) {
        return 1;
      }

      @Override
      public Grid grid() {
        return given.grid();
      }

      @Override
      public double coordinate(int axis, int point) {
        return given.coordinate(axis, point);
      }
    }

    Borrowing(CustomEquation equation, Setup setup) {
      super(equation, setup);
      twin = equation.twin().orElseThrow().model(new AtOne(setup));
    }

    @Override
    public void force(double[] u, int from, int to, double t) {
      twin.force(u, from, to, t);
    }
  }

  /** The same with several fields. */
  static final class Coupled extends FormulaModel implements CoupledModel {
    Coupled(CustomEquation equation, Setup setup) {
      super(equation, setup);
    }

    @Override
    public void force(double[] u, int from, int to, double t) {
      CoupledModel.super.force(u, from, to, t);
    }

    @Override
    public void force(double[][] u, int from, int to, double t) {
      g.apply(u, u, from, to, t);
    }

    @Override
    public void derivative(double[][] u, double[][] v, int from, int to, double t, double dt) {
      g.applyDerivative(u, v, from, to, t, dt);
    }

    @Override
    public void potential(double[][] u, double[] out, int from, int to, double t) {
      energy.orElseThrow().apply(u, out, from, to, t);
    }
  }

  FormulaModel(CustomEquation equation, Setup setup) {
    forces = equation.forces();
    massSquared = equation.mass() * equation.mass();
    grid = setup.grid();
    g = new ArrayFormula(massSquared, -1, forces, setup);
    energy = equation.potential().map(formula -> new ArrayFormula(0, 1, List.of(formula), setup));
    homogeneous =
        forces.size() == 1
            && Stream.concat(forces.stream(), equation.potential().stream())
                .noneMatch(formula -> Variable.axes(3).stream().anyMatch(formula::reads));
  }

  @Override
  public void force(double[] u, int from, int to, double t) {
    g.apply(u, from, to, t);
  }

  @Override
  public double frequencySquared(double eigenvalue) {
    return massSquared + eigenvalue;
  }

  @Override
  public boolean isHomogeneous() {
    return homogeneous;
  }

  @Override
  public boolean isAutonomous() {
    return forces.stream().noneMatch(force -> force.reads(Variable.T));
  }

  @Override
  public Optional<double[]> landmarks(double start, double end) {
    return Optional.of(
        forces.stream()
            .map(force -> new Features(force, grid, start, end).landmarks())
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .distinct()
            .toArray());
  }

  @Override
  public OptionalDouble finestLength(int axis, double start, double end) {
    return OptionalDouble.of(
        forces.stream()
            .filter(force -> force.reads(Variable.axes(3).get(axis)))
            .mapToDouble(force -> new Features(force, grid, start, end).finestLength(axis))
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  @Override
  public boolean hasDerivative() {
    return true;
  }

  @Override
  public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
    g.applyDerivative(u, v, from, to, t, dt);
  }

  @Override
  public boolean hasPotential() {
    return energy.isPresent();
  }

  @Override
  public void potential(double[] u, int from, int to, double t) {
    energy.orElseThrow().apply(u, from, to, t);
  }
}
