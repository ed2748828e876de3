package dev.breather.runner.simulation;

import dev.breather.api.Flow;
import dev.breather.api.Oscillators;
import dev.breather.runner.problem.Stretch;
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
  private final double earliest;
  private final double latest;
  private final Map<Double, Flow> flows = new HashMap<>();
  private long evaluations;
  private double undefinedAt = Double.NaN;

  /** The system over one stretch of a clock. */
  OscillatorSystem(Dynamics dynamics, double[] q, double[] p, Stretch stretch) {
    this.dynamics = dynamics;
    this.q = q;
    this.p = p;
    start = stretch.start() * dynamics.clockRate();
    step = stretch.step() * dynamics.clockRate();
    earliest = stretch.earliest();
    latest = stretch.latest();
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
    double userTime = t / dynamics.clockRate();
    userTime = userTime < earliest ? earliest : userTime > latest ? latest : userTime;
    dynamics.force(positions, userTime, out);
    // A transform spreads one NaN over all coefficients.
    if (Double.isNaN(out[0]) && Double.isNaN(undefinedAt) && Double.isFinite(positions[0])) {
      undefinedAt = dynamics.undefinedValue(positions, userTime);
    }
  }

  /** A value of u at which the force was found undefined, or NaN. */
  double undefinedAt() {
    return undefinedAt;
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
