package dev.breather.runner.execution;

import dev.breather.api.AdjustableFlow;
import dev.breather.api.DampedForce;
import dev.breather.api.Damping;
import dev.breather.api.Flow;
import dev.breather.api.GridView;
import dev.breather.api.Oscillators;
import dev.breather.runner.simulation.AdjustableShearFlow;
import dev.breather.runner.simulation.DampedFlow;
import dev.breather.runner.simulation.Friction;
import dev.breather.runner.simulation.ShearFlow;
import java.util.HashSet;
import java.util.Set;

/** A system that does nothing, and notes the arrays that a real one would make for its stepper. */
final class EmptySystem implements Oscillators, GridView {
  private final double[] zeros;
  private final int points;
  private final Damping damping;
  private final Set<Double> durations = new HashSet<>();
  private int adjustableFlows;
  private int views;
  private int dampedForces;

  /** {@code points} is the length of an array of values. */
  EmptySystem(int size, int points, Damping damping) {
    this.damping = damping;
    zeros = new double[size];
    this.points = points;
  }

  /** The size of the flows and views that were asked for, in arrays of doubles. */
  double hiddenArrays() {
    boolean damped = damping == Damping.CONSTANT;
    return (damped ? DampedFlow.ARRAYS : ShearFlow.ARRAYS) * durations.size()
        + (damped ? DampedFlow.ARRAYS + 1 : AdjustableShearFlow.ARRAYS) * adjustableFlows
        + Friction.ARRAYS * dampedForces
        + views * (1 + (double) points / zeros.length);
  }

  @Override
  public int size() {
    return zeros.length;
  }

  @Override
  public double[] q() {
    return zeros;
  }

  @Override
  public double[] p() {
    return zeros;
  }

  @Override
  public double[] omega() {
    return zeros.clone();
  }

  @Override
  public double step() {
    return 1;
  }

  @Override
  public double time(long n) {
    return (double) n;
  }

  @Override
  public void force(double[] q, double t, double[] out) {}

  @Override
  public void force(double[] values, double t) {}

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
  public Damping damping() {
    return damping;
  }

  @Override
  public double[] flowDamping() {
    return zeros;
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
  public void toValues(double[] coefficients, double[] values) {}

  @Override
  public void toCoefficients(double[] values, double[] coefficients) {}

  @Override
  public boolean hasPotential() {
    return true;
  }

  @Override
  public void potential(double[] values, double t) {}

  @Override
  public double massSquared() {
    return 0;
  }

  @Override
  public double[] weights() {
    return zeros.clone();
  }

  private static final class EmptyFlow implements AdjustableFlow {
    @Override
    public void setDuration(double duration) {}

    @Override
    public void apply(double[] q, double[] p) {}

    @Override
    public void kickAndApply(double[] q, double[] p, double weight, double[] g) {}
  }
}
