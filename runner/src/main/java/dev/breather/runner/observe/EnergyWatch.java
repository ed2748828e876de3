package dev.breather.runner.observe;

import dev.breather.api.Basis;
import dev.breather.api.Model;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import java.util.function.DoubleSupplier;

/** Keeps the energy that strays furthest from its start, of those that stray far. */
public final class EnergyWatch extends Watch {
  private static final double MAX_DRIFT = 0.1;

  /** Beside the energy of the linear motion, a smaller change is no more than noise. */
  private static final double NOISE = 1e-6;

  private final DoubleSupplier start;

  /** {@code start} gives the energy at step 0, once that step has been observed. */
  public EnergyWatch(Job job, DoubleSupplier start) {
    super("drift", job);
    this.start = start;
  }

  @Override
  public void observe(Simulation simulation) {
    double first = start.getAsDouble();
    double energy = simulation.energy();
    double change = Math.abs(energy - first);
    double furthest = finding().map(known -> Math.abs(known.value() - first)).orElse(0.0);
    if (change > Math.max(furthest, MAX_DRIFT * Math.abs(first))
        && change > MAX_DRIFT * motion(simulation)) {
      note(new Sample(simulation.time(), energy));
    }
  }

  /**
   * A potential can make the energy 0 by chance, so a change is also held against the waves' own
   * energy.
   */
  private static double motion(Simulation simulation) {
    Dynamics dynamics = simulation.dynamics();
    Basis basis = dynamics.mesh().basis();
    double[] q = simulation.memory().get(0);
    double[] p = simulation.memory().get(1);
    Model model = dynamics.model();
    double sum = 0;
    for (int k = 0; k < q.length; k++) {
      double stiffness = model.frequencySquared(basis.eigenvalue(k)) - model.frequencySquared(0);
      sum += basis.weight(k) * (p[k] * p[k] + (Math.abs(stiffness) + NOISE) * q[k] * q[k]);
    }
    return model.energyScale() * dynamics.mesh().grid().volume() * sum / 2;
  }
}
