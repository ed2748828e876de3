package dev.breather.runner.simulation;

import dev.breather.api.Flow;
import dev.breather.api.Oscillators;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What an integrator is given. It keeps the clock and counts the force evaluations. */
final class OscillatorSystem implements Oscillators {
  private final Dynamics dynamics;
  private final double[] q;
  private final double[] p;
  private final double start;
  private final double step;
  private final Map<Double, Flow> flows = new HashMap<>();
  private long evaluations;

  /** Takes over the arrays of {@code initial}. The step is in the user's clock. */
  OscillatorSystem(Dynamics dynamics, State initial, double userStep) {
    this.dynamics = dynamics;
    double rate = dynamics.clockRate();
    start = initial.time() * rate;
    step = userStep * rate;
    dynamics.toCoefficients(initial);
    q = initial.values();
    p = initial.rates();
  }

  @Override
  public int size() {
    return q.length;
  }

  @Override
  public double[] q() {
    return q;
  }

  @Override
  public double[] p() {
    return p;
  }

  @Override
  public double[] omega() {
    double[] omega = new double[q.length];
    Arrays.setAll(omega, dynamics::omega);
    return omega;
  }

  @Override
  public double step() {
    return step;
  }

  @Override
  public double time(long n) {
    return start + n * step;
  }

  @Override
  public void force(double[] positions, double t, double[] out) {
    if (positions == out || positions.length != q.length || out.length != q.length) {
      throw new IllegalArgumentException("force needs two different arrays of length size()");
    }
    evaluations++;
    dynamics.force(positions, t / dynamics.clockRate(), out);
  }

  @Override
  public Flow flow(double duration) {
    return flows.computeIfAbsent(
        duration, h -> new ShearFlow(q.length, dynamics::omega, h, dynamics.workers()));
  }

  void setEvaluations(long count) {
    evaluations = count;
  }

  long evaluations() {
    return evaluations;
  }
}
