package dev.breather.integrators.averaging;

import dev.breather.api.Flow;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;

/**
 * The classical Runge-Kutta method in the frame of the flow. Unlike a force, a {@link MeanSlope}
 * moves q as well as p.
 */
final class AveragedStepper implements Stepper {
  private static final class Pair {
    private final double[] q;
    private final double[] p;

    Pair(double[] q, double[] p) {
      this.q = q;
      this.p = p;
    }

    Pair(int size) {
      this(new double[size], new double[size]);
    }

    void set(Pair start, double weight, Pair slope) {
      for (int k = 0; k < q.length; k++) {
        q[k] = start.q[k] + weight * slope.q[k];
        p[k] = start.p[k] + weight * slope.p[k];
      }
    }
  }

  private final Oscillators system;
  private final MeanSlope mean;
  private final Flow half;
  private final Pair state;
  private final Pair stage;
  private final Pair slope;
  private final Pair sum;

  AveragedStepper(Oscillators system, MeanSlope mean) {
    this.system = system;
    this.mean = mean;
    half = system.flow(system.step() / 2);
    state = new Pair(system.q(), system.p());
    stage = new Pair(system.size());
    slope = new Pair(system.size());
    sum = new Pair(system.size());
  }

  @Override
  public void advance(long first, int count) {
    double h = system.step();
    for (long n = first; n < first + count; n++) {
      System.arraycopy(state.q, 0, stage.q, 0, system.size());
      System.arraycopy(state.p, 0, stage.p, 0, system.size());
      evaluate(system.time(n));
      sum.set(state, h / 6, slope);
      stage.set(state, h / 2, slope);
      half.apply(state.q, state.p);
      moveFrame();

      evaluate(system.time(n) + h / 2);
      sum.set(sum, h / 3, slope);
      stage.set(state, h / 2, slope);

      evaluate(system.time(n) + h / 2);
      sum.set(sum, h / 3, slope);
      stage.set(state, h, slope);
      moveFrame();

      evaluate(system.time(n + 1));
      state.set(sum, h / 6, slope);
    }
  }

  private void evaluate(double t) {
    mean.evaluate(stage.q, stage.p, t, slope.q, slope.p);
  }

  private void moveFrame() {
    half.apply(stage.q, stage.p);
    half.apply(sum.q, sum.p);
  }
}
