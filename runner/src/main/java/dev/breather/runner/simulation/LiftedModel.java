package dev.breather.runner.simulation;

import dev.breather.api.Model;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The model for v = u − L, where L is the {@link Lift}. Its force is g(v + L) + R − m²L, with m² =
 * ω²(0) and R = c²ΔL − L_tt − γL_t. For one field its potential is V(v + L) − Rv.
 */
final class LiftedModel implements Model {
  private final Model own;
  private final Mesh mesh;
  private final List<Formula> inputs = new ArrayList<>();
  private final Profiles lift;
  private final Profiles source;
  private final Profiles remainder;
  private final Supplier<Profiles> sourceRates;
  private @Nullable Profiles sourceRate;
  private double[] scratch = {};

  LiftedModel(Model own, Problem problem, Mesh mesh, Frequencies frequencies) {
    this.own = own;
    this.mesh = mesh;
    List<Formula> remainders = new ArrayList<>();
    List<Formula> sources = new ArrayList<>();
    for (int field = 0; field < problem.media().size(); field++) {
      Medium medium = problem.media().get(field);
      Formula rest = remainder(medium, field, frequencies);
      remainders.add(rest);
      sources.add(rest.minus(medium.lift().times(frequencies.squared(field, 0))));
      inputs.add(medium.lift());
    }
    lift = mesh.lift().values();
    source = new Profiles(sources, mesh);
    remainder = new Profiles(remainders, mesh);
    sourceRates =
        () -> new Profiles(sources.stream().map(s -> s.derivative(Variable.T)).toList(), mesh);
  }

  private Formula remainder(Medium medium, int field, Frequencies frequencies) {
    Formula rate = medium.lift().derivative(Variable.T);
    Formula rest =
        rate.derivative(Variable.T)
            .plus(rate.times(medium.damping()))
            .times(-1 / (own.clockRate() * own.clockRate()));
    for (int axis = 0; axis < mesh.grid().dimensions(); axis++) {
      Variable x = Variable.axes(3).get(axis);
      Formula curvature = medium.lift().derivative(x).derivative(x);
      boolean walls = !mesh.discretization().walls(axis).isEmpty();
      if (!curvature.isZero() || (walls && !medium.lift().isZero())) {
        rest = rest.plus(curvature.times(frequencies.speedSquared(field)));
      }
    }
    return rest;
  }

  @Override
  public void force(double[] v, int from, int to, double t) {
    lift.add(1, v, from, to, t);
    liftOutside(1, v, from, to, t);
    own.force(v, from, to, t);
    liftOutside(-1, v, from, to, t);
    source.add(1, v, from, to, t);
  }

  /** A force on several fields reads them all, whatever the range. */
  private void liftOutside(double sign, double[] v, int from, int to, double t) {
    if (inputs.size() > 1) {
      lift.add(sign, v, 0, from, t);
      lift.add(sign, v, to, v.length, t);
    }
  }

  private double[] scratch(int size) {
    if (scratch.length != size) {
      scratch = new double[size];
    }
    return scratch;
  }

  @Override
  public boolean hasPotential() {
    return own.hasPotential();
  }

  @Override
  public void potential(double[] v, int from, int to, double t) {
    double[] work = scratch(v.length);
    Arrays.fill(work, from, to, 0);
    remainder.add(1, work, from, to, t);
    for (int j = from; j < to; j++) {
      work[j] *= v[j];
    }
    lift.add(1, v, from, to, t);
    own.potential(v, from, to, t);
    for (int j = from; j < to; j++) {
      v[j] -= work[j];
    }
  }

  @Override
  public boolean hasDerivative() {
    return own.hasDerivative();
  }

  @Override
  public void derivative(double[] v, double[] direction, int from, int to, double t, double dt) {
    double[] u = scratch(v.length);
    System.arraycopy(v, 0, u, 0, v.length);
    lift.add(1, u, 0, u.length, t);
    mesh.lift().rates().add(dt, direction, from, to, t);
    own.derivative(u, direction, from, to, t, dt);
    if (sourceRate == null) {
      sourceRate = sourceRates.get();
    }
    sourceRate.add(dt, direction, from, to, t);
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
    return own.isAutonomous() && inputs.stream().noneMatch(input -> input.reads(Variable.T));
  }

  @Override
  public Optional<double[]> landmarks(double start, double end) {
    return (own.isAutonomous() ? Optional.of(new double[0]) : own.landmarks(start, end))
        .map(
            known ->
                DoubleStream.concat(
                        Arrays.stream(known),
                        inputs.stream()
                            .map(input -> new Features(input, mesh.grid(), start, end).landmarks())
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
                inputs.stream()
                    .filter(input -> input.reads(Variable.axes(3).get(axis)))
                    .mapToDouble(
                        input -> new Features(input, mesh.grid(), start, end).finestLength(axis)))
            .min();
  }
}
