package dev.breather.runner.execution;

import dev.breather.api.AdjustableFlow;
import dev.breather.api.DampedForce;
import dev.breather.api.Damping;
import dev.breather.api.Flow;
import dev.breather.api.GridView;
import dev.breather.runner.simulation.DampedFlow;
import dev.breather.runner.simulation.Friction;
import dev.breather.runner.simulation.ShearFlow;
import dev.breather.runner.simulation.StandInSystem;
import java.util.HashSet;
import java.util.Set;

/** A system that does nothing, and notes the arrays that a real one would make for its stepper. */
final class EmptySystem extends StandInSystem {
  private final int points;
  private final Set<Double> durations = new HashSet<>();
  private int adjustableFlows;
  private int views;
  private int dampedForces;

  /** {@code points} is the length of an array of values. */
  EmptySystem(int size, int points, Damping damping) {
    super(size, 0, 1, damping);
    this.points = points;
  }

  /** The size of the flows and views that were asked for, in arrays of doubles. */
  double hiddenArrays() {
    double flow = damping() == Damping.CONSTANT ? DampedFlow.ARRAYS : ShearFlow.ARRAYS;
    // An adjustable flow also keeps the frequencies.
    return flow * durations.size()
        + (flow + 1) * adjustableFlows
        + Friction.ARRAYS * dampedForces
        + views * (1 + (double) points / size());
  }

  @Override
  public void force(double[] q, double t, double[] out) {}

  @Override
  public void derivative(double[] q, double[] v, double t, double dt, double[] out) {}

  @Override
  public Flow flow(double duration) {
    durations.add(duration);
    return new EmptyFlow();
  }

  @Override
  public AdjustableFlow adjustableFlow() {
    adjustableFlows++;
    return new EmptyFlow();
  }

  @Override
  public double[] flowDamping() {
    return q();
  }

  @Override
  public DampedForce dampedForce() {
    dampedForces++;
    return new DampedForce() {
      @Override
      public void evaluate(double[] q, double[] p, double t) {}

      @Override
      public void writeMean(double duration, double[] out) {}
    };
  }

  @Override
  public GridView grid() {
    views++;
    return this;
  }

  @Override
  public int points() {
    return points;
  }

  @Override
  public void potential(double[] values, double t) {}

  private static final class EmptyFlow implements AdjustableFlow {
    @Override
    public void setDuration(double duration) {}

    @Override
    public void apply(double[] q, double[] p) {}

    @Override
    public void kickAndApply(double[] q, double[] p, double weight, double[] g) {}
  }
}
