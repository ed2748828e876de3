package dev.breather.runner.execution;

import dev.breather.api.Workers;
import dev.breather.runner.log.Log;
import dev.breather.runner.observe.EnergyBudget;
import dev.breather.runner.observe.EnergyLog;
import dev.breather.runner.observe.Ledger;
import dev.breather.runner.observe.Snapshots;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.simulation.ThreadTeam;
import dev.breather.runner.store.Checkpoints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Executes work items, longest first, each job only once, and no more at a time than fit in memory.
 */
public final class JobRunner {
  private static final double MEGABYTE = 1e6;

  /** About a millisecond. */
  private static final double MAX_BRIEF_WORK = 2e5;

  private final int threads;
  private final Shared shared;
  private final Progress progress;

  /** What the runners of one task have in common. */
  private record Shared(
      Environment environment,
      Outcomes outcomes,
      MemoryEstimate memory,
      Semaphore megabytes,
      Stopwatch stopwatch,
      Map<Job, Object> locks) {}

  public JobRunner(Registry registry, int threads, DoubleConsumer listener) {
    Environment environment = new Environment(registry, Workers.SERIAL);
    this.threads = threads;
    progress = new Progress(listener);
    shared =
        new Shared(
            environment,
            new Outcomes(),
            new MemoryEstimate(environment),
            new Semaphore((int) (MemoryEstimate.available() / MEGABYTE), true),
            new Stopwatch(environment),
            new ConcurrentHashMap<>());
  }

  private JobRunner(int threads, Shared shared, Progress progress) {
    this.progress = progress;
    this.threads = threads;
    this.shared = shared;
  }

  /** A runner whose jobs do not count as progress, for a short while after the work is done. */
  public JobRunner unwatched() {
    return new JobRunner(threads, shared, new Progress(fraction -> {}));
  }

  /** A runner whose outcomes are its own, and are forgotten with it. */
  public JobRunner apart() {
    return new JobRunner(
        threads,
        new Shared(
            shared.environment,
            new Outcomes(),
            shared.memory,
            shared.megabytes,
            shared.stopwatch,
            new ConcurrentHashMap<>()),
        progress);
  }

  public int threads() {
    return threads;
  }

  public Optional<JobStore> store() {
    return shared.outcomes.store();
  }

  /** From now on, outcomes and checkpoints are looked for and saved there. */
  public void storeIn(JobStore store) {
    shared.outcomes.storeIn(store);
  }

  public Environment environment() {
    return shared.environment;
  }

  public MemoryEstimate memory() {
    return shared.memory;
  }

  /** The items that compute these jobs. */
  public List<WorkItem> items(Collection<Job> jobs) {
    return jobs.stream().distinct().map(job -> item(job, Snapshots.count(job))).toList();
  }

  private WorkItem item(Job job, int states) {
    return new WorkItem(
        job,
        "",
        shared.memory.ofCell(job),
        Forecast.storedBytes(job, states),
        runner -> runner.outcome(job, same -> runner.compute(job, states)));
  }

  /**
   * The same for the many cells of a study. Of a short job only the final state is kept, since
   * storing the others would cost more than computing them again where they are wanted.
   */
  public List<WorkItem> briefItems(Collection<Job> jobs) {
    return jobs.stream()
        .distinct()
        .map(job -> item(job, isBrief(job) ? 1 : Snapshots.count(job)))
        .toList();
  }

  private static boolean isBrief(Job job) {
    return job.work() <= MAX_BRIEF_WORK && job.problem().errorAt() == ErrorAt.END;
  }

  /** The states of a finished job from along its way. */
  public List<State> snapshots(Job job) {
    List<State> kept = outcome(job).states();
    if (kept.size() > 1 || !isBrief(job) || job.clock().steps() == 1) {
      return kept;
    }
    Snapshots snapshots = new Snapshots(job, Snapshots.count(job));
    new Simulation(job, environment()).run(List.of(snapshots));
    return snapshots.states();
  }

  public void runAll(Collection<Job> jobs) {
    execute(items(jobs.stream().filter(job -> !has(job)).toList()));
  }

  public void execute(List<WorkItem> items) {
    for (WorkItem item : items) {
      MemoryEstimate.require(item.job(), item.memory());
      if (!item.isSearch() && !item.isDone(this)) {
        progress.expect(item.job());
      }
    }
    // Cores that no item would take go to the steps of the others.
    JobRunner each = new JobRunner(Math.max(1, threads / concurrency(items)), shared, progress);
    Parallel.forEach(
        items.stream().sorted(Comparator.comparingDouble(WorkItem::work).reversed()).toList(),
        items.stream().allMatch(WorkItem::isPlain) ? threads : concurrency(items),
        item -> item.action().accept(each));
  }

  /** How many of the largest of these items can run at once. */
  public int concurrency(List<WorkItem> items) {
    double largest = items.stream().mapToDouble(WorkItem::memory).max().orElse(1);
    return (int)
        Math.max(
            1, Math.min(Math.min(threads, items.size()), MemoryEstimate.available() / largest));
  }

  public boolean fits(Job job) {
    return shared.memory.ofCell(job) <= MemoryEstimate.available();
  }

  public boolean has(Job job) {
    return shared.outcomes.has(job);
  }

  /** The outcome of a job, which is computed unless it is known. */
  public Outcome outcome(Job job) {
    return outcome(job, this::compute);
  }

  /** The same, computed in the caller's own way. */
  public Outcome outcome(Job job, Function<Job, Outcome> method) {
    // Searches side by side can want the same witness.
    synchronized (shared.locks.computeIfAbsent(job, same -> new Object())) {
      Outcome outcome = shared.outcomes.find(job).orElse(null);
      if (outcome == null) {
        outcome = method.apply(job);
        shared.outcomes.put(job, outcome);
      }
      return outcome;
    }
  }

  /** Runs a job, keeping a few states and energies from along the way. */
  public Outcome compute(Job job) {
    return compute(job, Snapshots.count(job));
  }

  private Outcome compute(Job job, int states) {
    shared.outcomes.store().ifPresent(JobStore::requireRunning);
    int share = (int) (Math.min(shared.memory.ofCell(job), MemoryEstimate.available()) / MEGABYTE);
    shared.megabytes.acquireUninterruptibly(share);
    try {
      Log.detail(() -> "computing " + job.label());
      Snapshots snapshots = new Snapshots(job, states);
      EnergyLog log = new EnergyLog(job);
      EnergyBudget budget = new EnergyBudget(job);
      Optional<Checkpoints> checkpoints =
          shared.outcomes.store().map(store -> store.checkpoints(job));
      Outcome outcome =
          Failures.guard(
              () ->
                  Outcome.of(
                      simulate(job, List.of(budget, snapshots, log), checkpoints),
                      snapshots.states(),
                      log.energies(),
                      budget.ledger()),
              failure ->
                  new Outcome(
                      Outcome.Ending.FAILED,
                      job.describe(failure),
                      0,
                      Double.NaN,
                      List.of(),
                      List.of(),
                      Ledger.NONE));
      shared.stopwatch.creditWarmUp(job, outcome);
      return outcome;
    } finally {
      shared.megabytes.release(share);
    }
  }

  /** Takes a job from its start or its checkpoint to its end or its blow-up. */
  public Simulation simulate(Job job, List<Observer> observers, Optional<Checkpoints> checkpoints) {
    try (ThreadTeam team = new ThreadTeam(threads)) {
      Supplier<Simulation> fresh = () -> new Simulation(job, environment().forJob(job, team));
      List<Observer> all = new ArrayList<>(observers);
      all.add(progress.counter(job));
      checkpoints.ifPresent(all::add);
      return checkpoints.map(saved -> saved.resume(fresh, observers)).orElseGet(fresh).run(all);
    }
  }

  public long evaluations(Collection<Job> jobs) {
    return jobs.stream().mapToLong(job -> outcome(job).evaluations()).sum();
  }

  /** The fair time of a step, for those of the jobs that finished. */
  public Map<Job, Timing> timings(Collection<Cell> cells) {
    Map<Job, Problem> posed = new LinkedHashMap<>();
    cells.forEach(cell -> posed.putIfAbsent(cell.job(), cell.posed()));
    Map<Job, Long> evaluations = new LinkedHashMap<>();
    for (Job job : posed.keySet()) {
      Outcome outcome = outcome(job);
      if (outcome.finished()) {
        evaluations.put(job, outcome.evaluations());
      }
    }
    return shared.stopwatch.timings(
        evaluations, job -> posed.getOrDefault(job, job.problem()), shared.outcomes.store());
  }
}
