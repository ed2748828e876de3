package dev.breather.runner.accuracy;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.simulation.Environment;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The integrator and the mass for a tolerance, where the config leaves them open. */
final class IntegratorChoice {
  /** Above this, order 4 costs less in all, since blanes-moan6 needs a dearer witness. */
  private static final double TIGHT = 1e-8;

  private static final double SAME = 1e-6;

  private IntegratorChoice() {}

  static Job complete(Cell cell, Environment environment) {
    Job job = cell.job();
    Tolerance tolerance = cell.tolerance().orElseThrow();
    if (!job.problem().statesMass()) {
      job = with(job, ownMass(cell, environment));
      job = with(job, ProblemAnalysis.of(job, environment).preferredMass());
    }
    if (!tolerance.anyIntegrator()) {
      return job;
    }
    // A measure follows every turn of the carrier, whatever the method.
    Optional<Loaded<Integrator>> twoScale =
        cell.observations().measures().isEmpty()
            ? TwoScales.ifCheaper(job, environment)
            : Optional.empty();
    return job.with(
        twoScale.isPresent() ? twoScale.get() : of(job, tolerance.tightest(), environment));
  }

  private static Job with(Job job, OptionalDouble mass) {
    return mass.isEmpty()
        ? job
        : new Job(
            job.problem().withMass(mass.getAsDouble()),
            job.discretization(),
            job.integrator(),
            job.clock());
  }

  /**
   * A force from the config is split with the mass 1, which has no meaning in other units. This is
   * the force's own, where it is another.
   */
  private static OptionalDouble ownMass(Cell cell, Environment environment) {
    Job job = cell.job();
    Problem problem = cell.unsplit();
    if (!cell.leavesMassOpen()) {
      return OptionalDouble.empty();
    }
    DoubleSummaryStatistics slopes =
        Stream.of(
                problem, problem.between(problem.start() + problem.span() / Math.E, problem.end()))
            .map(from -> ProblemAnalysis.of(from, job.discretization(), environment))
            .flatMapToDouble(
                analysis ->
                    DoubleStream.of(
                        IntStream.range(0, problem.fields().size())
                            .mapToDouble(analysis::slopeAtRest)
                            .min()
                            .orElseThrow()))
            .summaryStatistics();
    boolean steady = slopes.getMin() > 0 && slopes.getMax() <= slopes.getMin() * (1 + SAME);
    double mass = steady ? Math.sqrt(slopes.getMin()) : 0;
    return Math.abs(mass - 1) <= SAME ? OptionalDouble.empty() : OptionalDouble.of(mass);
  }

  private static Loaded<Integrator> of(Job job, double tolerance, Environment environment) {
    Registry registry = environment.registry();
    Damping damping = job.problem().damping();
    // Varying damping is part of the kick, which is then not weak.
    boolean weak =
        damping != Damping.VARYING
            && job.problem().isPointwise()
            && ProblemAnalysis.of(job, environment).isWeak();
    if ((!weak && tolerance < TIGHT) || job.problem().hasOutlets()) {
      return Methods.highOrder(job.problem(), registry);
    }
    return registry
        .integrators()
        .find(weak ? "aba1064" : "blanes-moan4")
        .filter(method -> Methods.obstacle(method.provider(), job.problem()).isEmpty())
        .orElseGet(() -> Methods.highOrder(job.problem(), registry));
  }
}
