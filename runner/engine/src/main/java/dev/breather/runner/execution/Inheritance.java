package dev.breather.runner.execution;

import dev.breather.api.Integrator;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Heritage;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives each job of a continued cell the data that the same method, grid and steps leave in the
 * cells before it. A witness thus inherits nothing from the run that it judges.
 */
public final class Inheritance {
  private final Map<Job, SoftReference<Samples>> ends = new ConcurrentHashMap<>();
  private final Map<Job, Object> locks = new ConcurrentHashMap<>();

  private record Link(Job job, Measures measures) {}

  /** The final state of a job, as initial data. */
  public static Samples samples(Job job, State last, Environment environment) {
    return Samples.of(
        Path.of("the cell before"),
        List.of(environment.mesh(job.problem(), job.discretization()).coordinates()),
        last.fields(),
        last.values(),
        last.rates(),
        OptionalDouble.of(last.time()));
  }

  /** The job with its own initial data. */
  Job started(Job job, JobRunner runner) {
    // A long chain would overflow the stack, so it is run from its known part on.
    Deque<Link> open = new ArrayDeque<>();
    Optional<Link> link = before(job, runner.environment());
    while (link.isPresent()) {
      open.push(link.get());
      link =
          known(link.get().job).isPresent()
              ? Optional.empty()
              : before(link.get().job, runner.environment());
    }
    Job started = job;
    for (Link next : open) {
      started = job.startingFrom(end(next, runner.unwatched()));
    }
    return started;
  }

  /** Its steps are rounded up to a rung, so that the runs of different cells share it. */
  private static Optional<Link> before(Job job, Environment environment) {
    return Heritage.of(job.problem())
        .filter(heritage -> !heritage.isOwn(job))
        .map(
            heritage -> {
              Problem problem = heritage.before();
              Discretization grid = heritage.grid().withPoints(job.discretization().points());
              long steps =
                  StepLadder.steps(
                      StepLadder.rungFor(
                          0.999
                              * (double) job.clock().steps()
                              * problem.span()
                              / job.problem().span()));
              Loaded<Integrator> method =
                  Methods.obstacle(job.integrator().provider(), problem).isEmpty()
                      ? job.integrator()
                      : Methods.highOrder(problem, environment.registry());
              return new Link(
                  new Job(
                      problem,
                      grid,
                      method,
                      ProblemAnalysis.of(problem, grid, environment).timeline().clock(steps)),
                  heritage.measures());
            });
  }

  private Optional<Samples> known(Job job) {
    return Optional.ofNullable(ends.get(job)).map(SoftReference::get);
  }

  private Samples end(Link link, JobRunner runner) {
    synchronized (locks.computeIfAbsent(link.job, same -> new Object())) {
      Samples end = known(link.job).orElseGet(() -> run(link, runner));
      ends.put(link.job, new SoftReference<>(end));
      return end;
    }
  }

  /** A run that does not finish leaves NaN, with which the next one fails too. */
  private static Samples run(Link link, JobRunner runner) {
    Job ended =
        link.measures.stop().isEmpty()
            ? link.job
            : new Measurer(link.measures, link.job, runner)
                .read()
                .map(found -> link.job.until(found.end().value()))
                .orElse(link.job);
    Simulation simulation = runner.simulate(ended, List.of(), Optional.empty());
    boolean isSound = simulation.isSound();
    State last = simulation.intoState();
    if (!isSound) {
      Arrays.fill(last.values(), Double.NaN);
    }
    return samples(ended, last, runner.environment());
  }
}
