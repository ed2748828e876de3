package dev.breather.runner.execution;

import dev.breather.api.Workers;
import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.accuracy.Sizes;
import dev.breather.runner.log.Log;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Outcome;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.simulation.ThreadTeam;
import dev.breather.runner.store.JobStore;
import dev.breather.runner.store.Timing;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Computes jobs, longest first, each only once, and no more at a time than fit in memory. */
public final class JobRunner {
  private static final double MEGABYTE = 1e6;

  private final Environment environment;
  private final int threads;
  private final Progress progress;
  private final Outcomes outcomes;
  private final MemoryEstimate memoryEstimate;
  private final Semaphore megabytes;
  private final Stopwatch stopwatch;

  public JobRunner(Registry registry, int threads, Progress progress, Optional<JobStore> store) {
    environment = new Environment(registry, Workers.SERIAL);
    this.threads = threads;
    this.progress = progress;
    outcomes = new Outcomes(store);
    memoryEstimate = new MemoryEstimate();
    megabytes = new Semaphore((int) (MemoryEstimate.available() / MEGABYTE), true);
    stopwatch = new Stopwatch(environment);
  }

  private JobRunner(JobRunner whole, int threads) {
    environment = whole.environment;
    this.threads = threads;
    progress = whole.progress;
    outcomes = whole.outcomes;
    memoryEstimate = whole.memoryEstimate;
    megabytes = whole.megabytes;
    stopwatch = whole.stopwatch;
  }

  /** A solver with the same outcomes and another share of the cores. */
  public JobRunner withThreads(int count) {
    return new JobRunner(this, count);
  }

  public Environment environment() {
    return environment;
  }

  public boolean has(Job job) {
    return outcomes.has(job);
  }

  public void runAll(Collection<Job> jobs) {
    List<Job> missing =
        jobs.stream()
            .distinct()
            .filter(job -> !has(job))
            .sorted(Comparator.comparingDouble(Job::work).reversed())
            .toList();
    missing.forEach(job -> MemoryEstimate.require(job, memoryEstimate.ofCell(job)));
    progress.expect(missing.stream().mapToDouble(Job::work).sum());
    // Cores that no job would take go to the steps of the others.
    int threadsEach = Math.max(1, threads / concurrency(missing));
    Parallel.forEach(missing, threads, job -> outcomes.put(job, compute(job, threadsEach)));
  }

  /** How many of the largest of these jobs can run at once. */
  public int concurrency(Collection<Job> jobs) {
    double largest = jobs.stream().mapToDouble(memoryEstimate::ofCell).max().orElse(1);
    return (int)
        Math.max(1, Math.min(Math.min(threads, jobs.size()), MemoryEstimate.available() / largest));
  }

  public boolean fits(Job job) {
    return memoryEstimate.ofCell(job) <= MemoryEstimate.available();
  }

  /** Solves one job in the caller's own way. */
  public void solveWith(Job job, Function<Job, Outcome> method) {
    if (!has(job)) {
      outcomes.put(job, method.apply(job));
    }
  }

  public Outcome compute(Job job) {
    progress.expect(job.work());
    return compute(job, threads);
  }

  private Outcome compute(Job job, int count) {
    int share = (int) (Math.min(memoryEstimate.ofCell(job), MemoryEstimate.available()) / MEGABYTE);
    megabytes.acquireUninterruptibly(share);
    try (ThreadTeam team = new ThreadTeam(count)) {
      Log.detail(() -> "computing " + job.label());
      Outcome outcome =
          new CellRun(job, outcomes.store())
              .run(new Environment(environment.registry(), team), progress);
      stopwatch.creditWarmUp(job, outcome);
      return outcome;
    } finally {
      megabytes.release(share);
    }
  }

  public long evaluations(Collection<Job> jobs) {
    return jobs.stream().mapToLong(job -> outcome(job).evaluations()).sum();
  }

  /** The fair time of a step, for those of the jobs that finished. */
  public Map<Job, Timing> timings(Collection<Job> jobs) {
    return stopwatch.timings(
        jobs.stream().distinct().filter(job -> outcome(job).finished()).toList(), outcomes.store());
  }

  public int threads() {
    return threads;
  }

  /** The outcome of a job. One whose file has been damaged meanwhile is computed again. */
  public Outcome outcome(Job job) {
    return outcomes
        .find(job)
        .orElseGet(
            () -> {
              Outcome outcome = compute(job);
              outcomes.put(job, outcome);
              return outcome;
            });
  }

  /** The distance between the final states of two finished jobs. */
  public Sizes distance(Job first, Job second) {
    return Norms.distance(
        first, outcome(first).last(), second, outcome(second).last(), environment);
  }

  public Norms norms(Job job) {
    return new Norms(new Dynamics(job.problem(), job.discretization().aliased(), environment));
  }

  public Sizes rounding(Job job) {
    return norms(job).rounding(job, outcome(job).last());
  }
}
