package dev.breather.integrators.implicit;

import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;

/**
 * Steps under a constant force: the {@link DiscreteGradient} between the old and the new position,
 * at the middle of the step in time.
 */
final class GradientStepper implements Stepper {
  /** One step of q″ + ω²q = g for a constant g, which must keep ½p² + ½ω²q² − gq. */
  @FunctionalInterface
  interface LinearStep {
    void apply(double[] q, double[] p, double[] g);
  }

  private final Oscillators system;
  private final LinearStep linear;
  private final DiscreteGradient gradient;
  private final FixedPoint iteration;
  private final double[] g;
  private final double[] velocity;

  GradientStepper(Oscillators system, LinearStep linear) {
    this.system = system;
    this.linear = linear;
    gradient = new DiscreteGradient(system.grid());
    g = new double[system.size()];
    velocity = new double[system.size()];
    iteration = new FixedPoint(1, system.size(), this::update);
  }

  @Override
  public void advance(long first, int count) {
    for (long n = first; n < first + count; n++) {
      gradient.start(system.q(), system.time(n) + system.step() / 2, g);
      tryStep(iteration.guess()[0]);
      iteration.solve(system.q(), system.p(), system.step());
      linear.apply(system.q(), system.p(), g);
    }
  }

  private void update(double[][] position, double[][] next) {
    gradient.meanForce(position[0], g);
    tryStep(next[0]);
  }

  private void tryStep(double[] position) {
    System.arraycopy(system.q(), 0, position, 0, position.length);
    System.arraycopy(system.p(), 0, velocity, 0, velocity.length);
    linear.apply(position, velocity, g);
  }
}
