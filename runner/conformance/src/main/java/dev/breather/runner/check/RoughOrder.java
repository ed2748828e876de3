package dev.breather.runner.check;

import dev.breather.api.Damping;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The order that is left on random data just short of H¹ × L², in the energy norm, at steps that do
 * not resolve the highest modes. No method claims one, so it is only reported.
 */
final class RoughOrder {
  private static final int POINTS = 512;
  private static final int FEWEST_STEPS = 10;
  private static final int MAX_STEPS = 80;
  private static final int REFERENCE_STEPS = 512;

  private final Trials trials;
  private final Problem problem = TrialEquation.autonomousProblem(Damping.NONE).between(0, 1);

  RoughOrder(Trials trials) {
    this.trials = trials;
  }

  String describe() {
    String unstable = "not measured, since it cannot take steps longer than the shortest period";
    if (trials.integrator().stabilityLimit() < POINTS / 2.0 / FEWEST_STEPS) {
      return unstable;
    }
    Optional<Simulation> coarse = trials.attempt(() -> solve(trials, FEWEST_STEPS));
    Optional<Simulation> fine = trials.attempt(() -> solve(trials, MAX_STEPS));
    if (coarse.isEmpty() || fine.isEmpty()) {
      return unstable;
    }
    Simulation reference = solve(trials.reference(Damping.NONE), REFERENCE_STEPS);
    double coarseError = error(coarse.get(), reference);
    double fineError = error(fine.get(), reference);
    if (!(coarseError + fineError < 1e3)) {
      return unstable;
    }
    // An iteration also costs more at a long step, but does not make it accurate.
    double moreWork = (double) fine.get().evaluations() / (double) coarse.get().evaluations();
    if (trials.costVaries() && moreWork < (coarseError < 1e-4 ? 7 : 1.5)) {
      return "hidden by its own substeps";
    }
    double order = Math.log(coarseError / fineError) / Math.log((double) MAX_STEPS / FEWEST_STEPS);
    return "measured "
        + Numbers.fixed(order, 1)
        + " in H^1 x L^2, beside the classical "
        + trials.integrator().order();
  }

  private Simulation solve(Trials method, int steps) {
    Job job = method.job(problem, POINTS, steps);
    Dynamics dynamics = method.dynamics(job);
    State data = dynamics.initial();
    Random random = new Random(1);
    for (int k = 0; k < POINTS; k++) {
      double omega = dynamics.omega(k);
      double size = 0.3 / Math.sqrt(omega * dynamics.mesh().basis().weight(k));
      data.values()[k] = size * random.nextGaussian() / omega;
      data.rates()[k] = size * random.nextGaussian();
    }
    dynamics.mesh().basis().toValues(data.values());
    dynamics.mesh().basis().toValues(data.rates());
    Simulation simulation = new Simulation(job, dynamics, data);
    simulation.advance(steps);
    return simulation;
  }

  private static double error(Simulation run, Simulation reference) {
    List<double[]> a = run.memory();
    List<double[]> b = reference.memory();
    double sum = 0;
    for (int k = 0; k < POINTS; k++) {
      double q = run.dynamics().omega(k) * (a.get(0)[k] - b.get(0)[k]);
      double p = a.get(1)[k] - b.get(1)[k];
      sum += run.dynamics().mesh().basis().weight(k) * (q * q + p * p);
    }
    return Math.sqrt(sum);
  }
}
