package dev.breather.runner.simulation;

import dev.breather.api.Basis;
import dev.breather.api.CoupledModel;
import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The model for v = u − L, where L is the {@link Lift}; {@link LiftTerms} has the formulas. */
class LiftedModel implements Model {
  /** The force passes thrice over this many values while they are in the first-level cache. */
  private static final int BLOCK = 1024;

  final LiftTerms terms;
  private final Model own;
  private final Grid grid;
  private final List<Formula> lifts;
  private final Mesh mesh;
  private final boolean inCoefficients;
  private double[][] scratch = {};
  private @Nullable SteadyLift steady;

  /** The same for a model with several fields. */
  static final class Coupled extends LiftedModel implements CoupledModel {
    private final CoupledModel coupled;

    Coupled(CoupledModel own, Problem problem, Mesh mesh, Frequencies frequencies) {
      super(own, problem, mesh, frequencies);
      coupled = own;
    }

    @Override
    public void force(double[][] v, int from, int to, double t) {
      for (int field = 0; field < v.length; field++) {
        terms.addLift(field, v[field], from, to, t);
      }
      coupled.force(v, from, to, t);
      for (int field = 0; field < v.length; field++) {
        terms.addSource(field, v[field], from, to, t);
      }
    }

    private double[][] lifted(double[][] v, int from, int to, double t) {
      double[][] u = scratch();
      for (int field = 0; field < v.length; field++) {
        System.arraycopy(v[field], from, u[field], from, to - from);
        terms.addLift(field, u[field], from, to, t);
      }
      return u;
    }

    @Override
    public void potential(double[][] v, double[] out, int from, int to, double t) {
      coupled.potential(lifted(v, from, to, t), out, from, to, t);
      for (int field = 0; field < v.length; field++) {
        terms.subtractWork(field, v[field], out, from, to, t);
      }
    }

    @Override
    public void derivative(
        double[][] v, double[][] direction, int from, int to, double t, double dt) {
      for (int field = 0; field < v.length; field++) {
        terms.addLiftRate(field, direction[field], from, to, t, dt);
      }
      coupled.derivative(lifted(v, from, to, t), direction, from, to, t, dt);
      for (int field = 0; field < v.length; field++) {
        terms.addSourceRate(field, direction[field], from, to, t, dt);
      }
    }

    @Override
    public double frequencySquared(int field, double eigenvalue) {
      return coupled.frequencySquared(field, eigenvalue);
    }
  }

  private LiftedModel(Model own, Problem problem, Mesh mesh, Frequencies frequencies) {
    this.own = own;
    grid = mesh.grid();
    lifts = Mesh.lifts(problem);
    terms = new LiftTerms(problem, mesh, frequencies, own.clockRate());
    this.mesh = mesh;
    inCoefficients =
        own.isHomogeneous() && terms.isSteady() && SteadyLift.suits(mesh.discretization());
  }

  /** It is a {@link CoupledModel} if the equation's own is one. */
  static Model of(Model own, Problem problem, Mesh mesh, Frequencies frequencies) {
    return own instanceof CoupledModel coupled
        ? new Coupled(coupled, problem, mesh, frequencies)
        : new LiftedModel(own, problem, mesh, frequencies);
  }

  /** An array for each field. Threads share them, each in its own range. */
  final synchronized double[][] scratch() {
    if (scratch.length == 0) {
      scratch = new double[lifts.size()][grid.size()];
    }
    return scratch;
  }

  /** As {@link Basis#applyForce}, with the basis of its own mesh. */
  final void applyForce(Basis basis, double[] q, double t, double[] out) {
    if (!inCoefficients) {
      basis.applyForce(this, q, t, out);
      return;
    }
    if (steady == null) {
      steady = new SteadyLift(own, terms.massSquared(0), mesh);
    }
    steady.applyForce(basis, q, t, out);
  }

  @Override
  public void force(double[] v, int from, int to, double t) {
    for (int first = from; first < to; first += BLOCK) {
      int end = Math.min(to, first + BLOCK);
      terms.addLift(0, v, first, end, t);
      own.force(v, first, end, t);
      terms.addSource(0, v, first, end, t);
    }
  }

  @Override
  public boolean hasPotential() {
    return own.hasPotential();
  }

  @Override
  public void potential(double[] v, int from, int to, double t) {
    double[] before = scratch()[0];
    System.arraycopy(v, from, before, from, to - from);
    terms.addLift(0, v, from, to, t);
    own.potential(v, from, to, t);
    terms.subtractWork(0, before, v, from, to, t);
  }

  @Override
  public boolean hasDerivative() {
    return own.hasDerivative();
  }

  @Override
  public void derivative(double[] v, double[] direction, int from, int to, double t, double dt) {
    double[] u = scratch()[0];
    System.arraycopy(v, from, u, from, to - from);
    terms.addLift(0, u, from, to, t);
    terms.addLiftRate(0, direction, from, to, t, dt);
    own.derivative(u, direction, from, to, t, dt);
    terms.addSourceRate(0, direction, from, to, t, dt);
  }

  @Override
  public double frequencySquared(double eigenvalue) {
    return own.frequencySquared(eigenvalue);
  }

  @Override
  public double clockRate() {
    return own.clockRate();
  }

  @Override
  public double energyScale() {
    return own.energyScale();
  }

  @Override
  public boolean isAutonomous() {
    return own.isAutonomous() && lifts.stream().noneMatch(lift -> lift.reads(Variable.T));
  }

  @Override
  public Optional<double[]> landmarks(double start, double end) {
    return (own.isAutonomous() ? Optional.of(new double[0]) : own.landmarks(start, end))
        .map(
            known ->
                DoubleStream.concat(
                        Arrays.stream(known),
                        lifts.stream()
                            .map(lift -> new Features(lift, grid, start, end).landmarks())
                            .flatMapToDouble(Arrays::stream))
                    .sorted()
                    .toArray());
  }

  @Override
  public OptionalDouble finestLength(int axis, double start, double end) {
    OptionalDouble known =
        own.isHomogeneous()
            ? OptionalDouble.of(Double.POSITIVE_INFINITY)
            : own.finestLength(axis, start, end);
    return known.isEmpty()
        ? known
        : DoubleStream.concat(
                known.stream(),
                lifts.stream()
                    .filter(lift -> lift.reads(Variable.axes(3).get(axis)))
                    .mapToDouble(lift -> new Features(lift, grid, start, end).finestLength(axis)))
            .min();
  }
}
