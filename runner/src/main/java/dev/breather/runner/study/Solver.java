package dev.breather.runner.study;

import dev.breather.api.Workers;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Gauge;
import dev.breather.runner.simulation.Outcome;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.simulation.Sizes;
import dev.breather.runner.simulation.ThreadTeam;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Computes jobs on all threads, longest first, and each only once. */
public final class Solver {
  private final Environment environment;
  private final int threads;
  private final Progress progress;
  private final Map<Job, Outcome> outcomes;

  public Solver(Registry registry, int threads, Progress progress) {
    this(new Environment(registry, Workers.SERIAL), threads, progress, new ConcurrentHashMap<>());
  }

  private Solver(
      Environment environment, int threads, Progress progress, Map<Job, Outcome> outcomes) {
    this.environment = environment;
    this.threads = threads;
    this.progress = progress;
    this.outcomes = outcomes;
  }

  /** A solver with the same outcomes and another share of the cores. */
  Solver withThreads(int count) {
    return new Solver(environment, count, progress, outcomes);
  }

  public Environment environment() {
    return environment;
  }

  public void solve(Collection<Job> jobs) {
    List<Job> missing =
        jobs.stream()
            .distinct()
            .filter(job -> !outcomes.containsKey(job))
            .sorted(Comparator.comparingDouble(Job::work).reversed())
            .toList();
    progress.expect(missing.stream().mapToDouble(Job::work).sum());
    // Cores that no job would take go to the steps of the others.
    int threadsEach = Math.max(1, threads / Math.max(1, missing.size()));
    Parallel.forEach(missing, threads, job -> outcomes.put(job, compute(job, threadsEach)));
  }

  /** Solves one job in the caller's own way. */
  public void solveWith(Job job, Function<Job, Outcome> method) {
    if (!outcomes.containsKey(job)) {
      outcomes.put(job, method.apply(job));
    }
  }

  Outcome compute(Job job) {
    progress.expect(job.work());
    return compute(job, threads);
  }

  private Outcome compute(Job job, int count) {
    try (ThreadTeam team = new ThreadTeam(count)) {
      return new CellRun(job).run(new Environment(environment.registry(), team), progress);
    }
  }

  long evaluations(Collection<Job> jobs) {
    return jobs.stream().mapToLong(job -> outcome(job).evaluations()).sum();
  }

  /** Fair seconds for those of the jobs that finished. */
  Map<Job, Double> seconds(Collection<Job> jobs) {
    Stopwatch stopwatch = new Stopwatch(environment);
    outcomes.forEach(stopwatch::creditWarmUp);
    return stopwatch.seconds(
        jobs.stream().distinct().filter(job -> outcome(job).finished()).toList());
  }

  int threads() {
    return threads;
  }

  /** The outcome of a job that has been solved. */
  public Outcome outcome(Job job) {
    return Objects.requireNonNull(outcomes.get(job));
  }

  /** The distance between the final states of two finished jobs. */
  Sizes distance(Job first, Job second) {
    return Gauge.distance(
        first, outcome(first).last(), second, outcome(second).last(), environment);
  }

  Gauge gauge(Job job) {
    return new Gauge(new Dynamics(job.problem(), job.discretization().aliased(), environment));
  }

  Sizes rounding(Job job) {
    return gauge(job).rounding(job, outcome(job).last());
  }
}
