package dev.breather.runner.accuracy;

import dev.breather.api.Integrator;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.State;
import java.util.Arrays;

/** The integrator for a tolerance when the config names none. */
final class IntegratorChoice {
  private static final double WEAK = 0.1;
  private static final double TIGHT = 1e-6;

  private IntegratorChoice() {}

  static Loaded<Integrator> of(Dynamics dynamics, double tolerance, Registry registry) {
    String name =
        isWeak(dynamics) ? "aba1064" : tolerance < TIGHT ? "blanes-moan6" : "blanes-moan4";
    return registry.integrators().find(name).orElseGet(registry::highOrder);
  }

  /** Whether the force is small beside the mass term, at the amplitude that the data will reach. */
  private static boolean isWeak(Dynamics dynamics) {
    State initial = dynamics.initial();
    double[] u = new double[initial.values().length];
    Arrays.setAll(
        u, j -> Math.hypot(initial.values()[j], initial.rates()[j] / dynamics.clockRate()));
    double linear = dynamics.model().frequencySquared(0) * Arrays.stream(u).max().orElse(0);
    dynamics.model().force(u, 0, u.length, initial.time());
    return Arrays.stream(u).map(Math::abs).max().orElse(0) < WEAK * linear;
  }
}
