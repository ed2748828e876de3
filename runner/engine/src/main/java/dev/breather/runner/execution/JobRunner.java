package dev.breather.runner.execution;

import dev.breather.api.Workers;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.log.Log;
import dev.breather.runner.observe.Monitor;
import dev.breather.runner.observe.Series;
import dev.breather.runner.observe.Snapshots;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.simulation.ThreadTeam;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.store.Checkpoints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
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
      SolutionCache solutions,
      MemoryEstimate memory,
      Semaphore megabytes,
      Stopwatch stopwatch,
      Inheritance inheritance,
      Map<Job, Object> locks) {}

  public JobRunner(Registry registry, int threads, DoubleConsumer listener) {
    Environment environment = new Environment(registry, Workers.SERIAL);
    this.threads = threads;
    progress = new Progress(listener);
    shared =
        new Shared(
            environment,
            new SolutionCache(),
            new MemoryEstimate(environment),
            new Semaphore((int) (MemoryEstimate.available() / MEGABYTE), true),
            new Stopwatch(environment),
            new Inheritance(),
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

  /** A runner whose solutions are its own, and are forgotten with it. */
  public JobRunner apart() {
    return new JobRunner(
        threads,
        new Shared(
            shared.environment,
            new SolutionCache(),
            shared.memory,
            shared.megabytes,
            shared.stopwatch,
            shared.inheritance,
            new ConcurrentHashMap<>()),
        progress);
  }

  public int threads() {
    return threads;
  }

  public Optional<JobStore> store() {
    return shared.solutions.store();
  }

  /** From now on, solutions and checkpoints are looked for and saved there. */
  public void storeIn(JobStore store) {
    shared.solutions.storeIn(store);
  }

  public Environment environment() {
    return shared.environment;
  }

  public MemoryEstimate memory() {
    return shared.memory;
  }

  /** The items that compute these jobs. */
  public List<WorkItem> items(Collection<Job> jobs) {
    return jobs.stream()
        .distinct()
        .map(job -> item(job, Snapshots.count(job), share -> share.solution(job)))
        .toList();
  }

  /**
   * An item whose action leaves a job's solution, with so many states, among those that it keeps.
   */
  public WorkItem item(Job job, int states, Consumer<JobRunner> action) {
    return new WorkItem(
        job, "", shared.memory.ofCell(job), Forecast.storedBytes(job, states), action);
  }

  /**
   * The states to keep for each of many cells. Of a short job only the final one is kept, since
   * storing the others would cost more than computing them again where they are wanted.
   */
  public static int fewStates(Job job) {
    return isBrief(job) ? 1 : Snapshots.count(job);
  }

  private static boolean isBrief(Job job) {
    return job.work() <= MAX_BRIEF_WORK
        && job.problem().errorAt() == ErrorAt.END
        && Outside.of(job).isEmpty();
  }

  /** The states of a finished job from along its way. */
  public List<State> snapshots(Job job) {
    List<State> kept = solution(job).trajectory().states();
    if (kept.size() > 1 || !isBrief(job) || job.clock().steps() == 1) {
      return kept;
    }
    Snapshots snapshots = new Snapshots(job, Snapshots.count(job));
    new Simulation(started(job), environment()).run(List.of(snapshots));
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
    return shared.solutions.has(job);
  }

  /** The solution of a job that judges others. It is computed unless it is known. */
  public Solution solution(Job job) {
    return solution(job, Snapshots.count(job), Monitor.Depth.NONE);
  }

  /**
   * The same, where the caller says what a new one keeps. One that was made to judge others is made
   * again if its energy is wanted.
   */
  public Solution solution(Job job, int states, Monitor.Depth depth) {
    return solution(
        job,
        known -> depth == Monitor.Depth.NONE || !lacksEnergy(known),
        same -> compute(job, states, depth));
  }

  private boolean lacksEnergy(Solution known) {
    return known.finished()
        && known.cost().evaluations() > 0
        && known.trajectory().energy().samples().isEmpty()
        && ProblemAnalysis.of(known.job(), environment()).hasEnergy();
  }

  /** The same, computed in the caller's own way. */
  public Solution solution(Job job, Function<Job, Solution> method) {
    return solution(job, known -> true, method);
  }

  private Solution solution(Job job, Predicate<Solution> serves, Function<Job, Solution> method) {
    // Searches side by side can want the same witness.
    synchronized (shared.locks.computeIfAbsent(job, same -> new Object())) {
      Optional<Solution> known = shared.solutions.find(job);
      if (known.filter(serves).isPresent()) {
        return known.get();
      }
      Solution solution = method.apply(job);
      if (known.isPresent() || !has(job)) {
        shared.solutions.put(solution.with(solution.trajectory().with(() -> Series.EMPTY)));
      }
      return solution;
    }
  }

  private Solution compute(Job job, int states, Monitor.Depth depth) {
    Optional<Outside> outside = Outside.of(job);
    if (outside.isPresent()) {
      return OutsideResults.solution(outside.get(), job, environment());
    }
    store().ifPresent(JobStore::requireRunning);
    int share = (int) (Math.min(shared.memory.ofCell(job), MemoryEstimate.available()) / MEGABYTE);
    shared.megabytes.acquireUninterruptibly(share);
    try {
      Log.detail(() -> "computing " + job.label());
      Recording recording =
          new Recording(
              states,
              depth,
              Observations.NONE,
              List.of(),
              store().map(store -> store.checkpoints(job)),
              Optional.empty(),
              Optional.empty());
      Solution solution = guard(job, () -> recording.simulate(job, this));
      shared.stopwatch.creditWarmUp(solution);
      return solution;
    } finally {
      shared.megabytes.release(share);
    }
  }

  /** What a plugin throws ends its own job, and no other. */
  public static Solution guard(Job job, Supplier<Solution> solve) {
    return Failures.guard(
        solve, thrown -> Solution.failed(job, new Ending.Threw(job.describe(thrown))));
  }

  /** Takes a job from its start or its checkpoint to its end or its blow-up. */
  public Simulation simulate(Job job, List<Observer> observers, Optional<Checkpoints> checkpoints) {
    Job started = started(job);
    try (ThreadTeam team = new ThreadTeam(threads)) {
      Supplier<Simulation> fresh = () -> new Simulation(started, environment().forJob(job, team));
      List<Observer> all = new ArrayList<>(observers);
      all.add(progress.counter(job));
      // Either of these ends the run when the process is to stop.
      checkpoints.<Observer>map(saved -> saved).or(this::store).ifPresent(all::add);
      return checkpoints.map(saved -> saved.resume(fresh, observers)).orElseGet(fresh).run(all);
    }
  }

  /** The job with what it inherits, if its cell continues another. */
  public Job started(Job job) {
    return shared.inheritance.started(job, this);
  }

  /** The fair time of a step, for those of the jobs that finished. */
  public Map<Job, Timing> timings(Collection<Cell> cells) {
    Map<Job, Problem> posed = new LinkedHashMap<>();
    cells.forEach(cell -> posed.putIfAbsent(cell.job(), cell.posed()));
    Map<Job, Long> evaluations = new LinkedHashMap<>();
    Map<Job, Timing> timings = new HashMap<>();
    for (Job job : posed.keySet()) {
      Solution solution = solution(job);
      if (solution.finished() && Outside.of(job).isEmpty()) {
        evaluations.put(job, solution.cost().evaluations());
      }
      Outside.of(job)
          .flatMap(Outside::result)
          .filter(result -> result.seconds() > 0)
          .ifPresent(
              result ->
                  timings.put(
                      job,
                      new Timing(
                          result.seconds() / (double) job.clock().steps(), "another program")));
    }
    timings.putAll(
        shared.stopwatch.timings(
            evaluations, job -> posed.getOrDefault(job, job.problem()), shared.solutions.store()));
    return timings;
  }
}
