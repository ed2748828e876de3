package dev.breather.runner.simulation;

import dev.breather.api.AdjustableFlow;
import dev.breather.api.DampedForce;
import dev.breather.api.Damping;
import dev.breather.api.GridView;
import dev.breather.api.Integrator;
import dev.breather.api.Stepper;
import dev.breather.api.Workers;

/**
 * Tries an integrator on q'' + q = (1 + q)/2 from q = 1, where flow and force cancel and nothing
 * moves.
 */
public final class RestTrial extends StandInSystem {
  private static final int MAX_STEPS = 1000;
  private static final double ROUNDING = 1e-12;

  /** That of a trial with damping. */
  private static final double GAMMA = 0.25;

  private RestTrial(double step, Damping damping) {
    super(1, 1, step, damping);
    q()[0] = 1;
  }

  /**
   * Whether the oscillator moves by more than rounding, at this value of step · mass and under a
   * kind of damping that the method accepts.
   */
  public static boolean moves(Integrator integrator, double angle, Damping damping) {
    // Past its stability limit, any method would blow its rounding up.
    RestTrial trial =
        new RestTrial(Math.min(angle, Math.min(1, integrator.stabilityLimit() / 2)), damping);
    Stepper stepper = integrator.stepper(trial);
    // A defect shows within a period. Beyond it, a weakly unstable method shows only its rounding.
    double steps = Math.min(MAX_STEPS, 2 * Math.PI / Math.abs(trial.step()));
    for (int n = 0; n < steps; n++) {
      stepper.advance(n, 1);
      if (Math.abs(trial.q()[0] - 1) + Math.abs(trial.p()[0]) > ROUNDING) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void force(double[] positions, double t, double[] out) {
    out[0] = (1 + positions[0]) / 2;
  }

  @Override
  public void derivative(double[] positions, double[] v, double t, double dt, double[] out) {
    out[0] = v[0] / 2;
  }

  @Override
  public GridView grid() {
    return this;
  }

  @Override
  public int points() {
    return 1;
  }

  @Override
  public void potential(double[] values, double t) {
    values[0] = (values[0] - 1) * (values[0] - 1) / 4;
  }

  @Override
  public AdjustableFlow adjustableFlow() {
    return flow(0);
  }

  @Override
  public AdjustableFlow flow(double duration) {
    return damping() == Damping.CONSTANT
        ? new DampedFlow(1, k -> 1, k -> GAMMA, duration, Workers.SERIAL)
        : new ShearFlow(1, k -> 1, duration, Workers.SERIAL);
  }

  @Override
  public double[] flowDamping() {
    return new double[] {damping() == Damping.CONSTANT ? GAMMA : 0};
  }

  @Override
  public DampedForce dampedForce() {
    double gamma = damping() == Damping.NONE ? 0 : GAMMA;
    return new DampedForce() {
      private double acceleration;

      @Override
      public void evaluate(double[] positions, double[] velocities, double t) {
        acceleration = (1 + positions[0]) / 2 - gamma * velocities[0];
      }

      @Override
      public void writeMean(double duration, double[] out) {
        out[0] = Friction.phi1(-gamma * duration) * acceleration;
      }
    };
  }
}
