package dev.breather.runner.simulation;

import dev.breather.api.AdjustableFlow;
import dev.breather.api.Workers;

/** A {@link ShearFlow} that keeps its frequencies, and so can be set to another duration. */
public final class AdjustableShearFlow implements AdjustableFlow {
  /** Its size, in arrays of doubles. */
  public static final double ARRAYS = ShearFlow.ARRAYS + 1;

  private final double[] omega;
  private final ShearFlow flow;
  private double duration;

  AdjustableShearFlow(double[] omega, Workers workers) {
    this.omega = omega;
    flow = new ShearFlow(omega.length, k -> omega[k], 0, workers);
  }

  @Override
  public void setDuration(double other) {
    if (other != duration) {
      duration = other;
      flow.retime(omega, other);
    }
  }

  @Override
  public void apply(double[] q, double[] p) {
    flow.apply(q, p);
  }

  @Override
  public void kickAndApply(double[] q, double[] p, double weight, double[] g) {
    flow.kickAndApply(q, p, weight, g);
  }
}
