package dev.breather.runner.accuracy;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.simulation.Environment;
import java.util.OptionalDouble;

/** The integrator and the mass for a tolerance, where the config leaves them open. */
final class IntegratorChoice {
  /** Above this, order 4 costs less in all, since blanes-moan6 needs a dearer witness. */
  private static final double TIGHT = 1e-8;

  private IntegratorChoice() {}

  static Job complete(Cell cell, Environment environment) {
    Job job = cell.job();
    Tolerance tolerance = cell.tolerance().orElseThrow();
    OptionalDouble mass =
        job.problem().statesMass()
            ? OptionalDouble.empty()
            : ProblemAnalysis.of(job, environment).preferredMass();
    if (mass.isPresent()) {
      job =
          new Job(
              job.problem().withMass(mass.getAsDouble()),
              job.discretization(),
              job.integrator(),
              job.clock());
    }
    return tolerance.anyIntegrator() ? job.with(of(job, tolerance.limit(), environment)) : job;
  }

  private static Loaded<Integrator> of(Job job, double tolerance, Environment environment) {
    Registry registry = environment.registry();
    Damping damping = job.problem().damping();
    // Varying damping is part of the kick, which is then not weak.
    boolean weak = damping != Damping.VARYING && ProblemAnalysis.of(job, environment).isWeak();
    if (!weak && tolerance < TIGHT) {
      return registry.highOrder(damping);
    }
    return registry
        .integrators()
        .find(weak ? "aba1064" : "blanes-moan4")
        .orElseGet(() -> registry.highOrder(damping));
  }
}
