package dev.breather.runner.accuracy;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.analysis.Vacuum;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The integrator and the mass for a tolerance, where the config leaves them open. */
final class IntegratorChoice {
  private static final double WEAK = 0.1;

  /** Above this, order 4 costs less in all, since blanes-moan6 needs a dearer witness. */
  private static final double TIGHT = 1e-8;

  private IntegratorChoice() {}

  static Job complete(Cell cell, Environment environment) {
    Job job = cell.job();
    Tolerance tolerance = cell.tolerance().orElseThrow();
    Discretization grid = job.discretization().aliased();
    Problem problem = job.problem();
    OptionalDouble mass =
        problem.statesMass()
            ? OptionalDouble.empty()
            : Vacuum.preferredMass(problem, environment.dynamics(problem, grid));
    if (mass.isPresent()) {
      problem = problem.withMass(mass.getAsDouble());
    }
    return new Job(
        problem,
        job.discretization(),
        tolerance.anyIntegrator()
            ? of(
                problem,
                environment.dynamics(problem, grid),
                tolerance.limit(),
                environment.registry())
            : job.integrator(),
        job.clock());
  }

  private static Loaded<Integrator> of(
      Problem problem, Dynamics dynamics, double tolerance, Registry registry) {
    Damping damping = problem.damping();
    // Varying damping is part of the kick, which is then not weak.
    boolean weak = damping != Damping.VARYING && isWeak(problem, dynamics);
    if (!weak && tolerance < TIGHT) {
      return registry.highOrder(damping);
    }
    return registry
        .integrators()
        .find(weak ? "aba1064" : "blanes-moan4")
        .orElseGet(() -> registry.highOrder(damping));
  }

  /** Whether the force is small beside the mass term, at the amplitude that the data will reach. */
  private static boolean isWeak(Problem problem, Dynamics dynamics) {
    State initial = dynamics.initial();
    double[] u = new double[initial.values().length];
    Arrays.setAll(
        u, j -> Math.hypot(initial.values()[j], initial.rates()[j] / dynamics.clockRate()));
    double linear = dynamics.massSquared() * Arrays.stream(u).max().orElse(0);
    for (double share : new double[] {0, 0.37, 0.81}) {
      double[] g = u.clone();
      dynamics.model().force(g, 0, g.length, problem.start() + share * problem.span());
      if (!IntStream.range(0, g.length)
          .allMatch(
              j ->
                  Math.abs(
                          g[j]
                              + dynamics.frequencies().massShift(dynamics.frequencies().field(j))
                                  * u[j])
                      < WEAK * linear)) {
        return false;
      }
    }
    return true;
  }
}
