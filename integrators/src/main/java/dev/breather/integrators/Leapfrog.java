package dev.breather.integrators;

import dev.breather.api.DampedForce;
import dev.breather.api.Damping;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Störmer-Verlet on the whole acceleration a = g − ω²q, with no exact flow. */
public final class Leapfrog extends NamedMethod {
  public Leapfrog() {
    super(
        "leapfrog",
        /* order= */ 2,
        /* evaluations= */ 1,
        "Stormer-Verlet; needs step * highest frequency < 2",
        "");
  }

  @Override
  public OptionalInt orderWith(Damping damping) {
    return OptionalInt.of(order());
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
    return system.damping() == Damping.NONE ? new Verlet(system) : new DampedVerlet(system);
  }

  /** A Verlet step for −ω²q alone, between two exact half kicks for g − γp. */
  private static final class DampedVerlet implements Stepper {
    private final Oscillators system;
    private final DampedForce force;
    private final double[] omegaSquared;
    private final double[] mean;

    /** The velocity after the half kick that opens the next step. */
    private final double[] ahead;

    DampedVerlet(Oscillators system) {
      this.system = system;
      force = system.dampedForce();
      omegaSquared = Arrays.stream(system.omega()).map(w -> w * w).toArray();
      mean = new double[system.size()];
      ahead = system.p().clone();
      force.evaluate(system.q(), ahead, system.time(0));
      kick(ahead, system.step() / 2);
    }

    @Override
    public void advance(long first, int count) {
      double step = system.step();
      double[] q = system.q();
      for (long n = first; n < first + count; n++) {
        for (int k = 0; k < q.length; k++) {
          double halfway = ahead[k] - step / 2 * omegaSquared[k] * q[k];
          q[k] += step * halfway;
          ahead[k] = halfway - step / 2 * omegaSquared[k] * q[k];
        }
        force.evaluate(q, ahead, system.time(n + 1));
        if (n == first + count - 1) {
          System.arraycopy(ahead, 0, system.p(), 0, ahead.length);
          kick(system.p(), step / 2);
        }
        kick(ahead, step);
      }
    }

    private void kick(double[] p, double duration) {
      force.writeMean(duration, mean);
      Vectors.add(p, duration, mean);
    }

    @Override
    public List<double[]> history() {
      return List.of(ahead);
    }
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
