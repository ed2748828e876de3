package dev.breather.integrators;

import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import java.util.Arrays;
import java.util.List;

/** Störmer-Verlet on the whole acceleration a = g − ω²q, with no exact flow. */
public final class Leapfrog implements Integrator {
  @Override
  public String name() {
    return "leapfrog";
  }

  @Override
  public String description() {
    return "Stormer-Verlet; needs step * highest frequency < 2";
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public int evaluationsPerStep() {
    return 1;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public double stabilityLimit() {
    return 2;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    return new Verlet(system);
  }

  private static final class Verlet implements Stepper {
    private final Oscillators system;
    private final double[] omegaSquared;
    private final double[] acceleration;

    Verlet(Oscillators system) {
      this.system = system;
      omegaSquared = Arrays.stream(system.omega()).map(w -> w * w).toArray();
      acceleration = new double[system.size()];
      accelerate(system.q(), system.time(0));
    }

    @Override
    public void advance(long first, int count) {
      double step = system.step();
      for (long n = first; n < first + count; n++) {
        Vectors.add(system.p(), step / 2, acceleration);
        Vectors.add(system.q(), step, system.p());
        accelerate(system.q(), system.time(n + 1));
        Vectors.add(system.p(), step / 2, acceleration);
      }
    }

    private void accelerate(double[] q, double t) {
      system.force(q, t, acceleration);
      for (int k = 0; k < q.length; k++) {
        acceleration[k] -= omegaSquared[k] * q[k];
      }
    }

    @Override
    public List<double[]> history() {
      return List.of(acceleration);
    }
  }
}
