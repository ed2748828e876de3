package dev.breather.runner.execution;

import dev.breather.api.Integrator;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Fair seconds. While a study runs, cells share the cores and the first ones pay for compilation.
 * So each method's step is timed afterwards, alone and warm, in short bursts. The fastest burst,
 * times the number of steps, is the cell's time. A method whose cost varies, as an implicit one's
 * does, is timed for each cell, and its bursts are scaled to that cell's evaluations.
 */
final class Stopwatch {
  private static final double WARM_EVALUATIONS = 30_000;
  private static final double WARM_SECONDS = 0.25;

  /**
   * A force that takes longer than this at each point is most likely waiting for the compiler,
   * which on a busy machine can take seconds.
   */
  private static final double CRAWL_SECONDS = 300e-9;

  private static final double WARM_SECONDS_WHILE_CRAWLING = 5;
  private static final long BURST_NANOS = 200_000;
  private static final int STEADY_BURSTS = 3;
  private static final double MAX_SECONDS_PER_PASS = 0.1;

  /** The share of its declared evaluations by which a job may differ and still cost the same. */
  private static final double MAX_DEVIATION = 0.02;

  private final Environment environment;

  /** For each method, the share of its warm-up that is done. */
  private final Map<List<Object>, Double> warmth = new ConcurrentHashMap<>();

  Stopwatch(Environment environment) {
    this.environment = environment;
  }

  /** The jobs that run the same compiled code. */
  private static List<Object> code(Job job) {
    return List.of(job.providers(), job.discretization().points());
  }

  /** The job that stands, also in the store, for all whose steps cost the same as this one's. */
  private static Job standIn(Job job, Problem posed, long evaluations) {
    return costsAsDeclared(job, evaluations)
        ? new Job(posed, job.discretization(), job.integrator(), Clock.dividing(posed, 1))
        : job;
  }

  /** A start may take the evaluations of one more step. A derivative counts as one, or as two. */
  private static boolean costsAsDeclared(Job job, long evaluations) {
    Integrator integrator = job.integrator().provider();
    return !integrator.hasVariableCost()
        && (isNear(job, job.callsPerStep(), evaluations)
            || isNear(job, job.callsPerStep() + integrator.derivativesPerStep(), evaluations));
  }

  private static boolean isNear(Job job, double perStep, long evaluations) {
    double declared = perStep * (double) job.clock().steps();
    return Math.abs((double) evaluations - declared) <= perStep + MAX_DEVIATION * declared;
  }

  void creditWarmUp(Solution solution) {
    if (solution.finished()) {
      creditWarmUp(
          solution.job(), (double) solution.cost().evaluations(), solution.cost().seconds());
    }
  }

  private double creditWarmUp(Job job, double evaluations, double seconds) {
    boolean crawls = seconds > CRAWL_SECONDS * evaluations * (double) job.size();
    double byTime = seconds / (crawls ? WARM_SECONDS_WHILE_CRAWLING : WARM_SECONDS);
    return warmth.merge(code(job), Math.max(evaluations / WARM_EVALUATIONS, byTime), Double::sum);
  }

  /** For jobs with their evaluations: takes the stored timings, and measures the others. */
  Map<Job, Timing> timings(
      Map<Job, Long> evaluations, Function<Job, Problem> posed, Optional<JobStore> store) {
    Function<Job, Job> standIn =
        job -> standIn(job, posed.apply(job), evaluations.getOrDefault(job, 0L));
    Map<Job, Timing> timings = new HashMap<>();
    List<List<Job>> untimed = new ArrayList<>();
    for (List<Job> alike : Groups.of(List.copyOf(evaluations.keySet()), standIn::apply)) {
      store
          .flatMap(files -> files.timing(standIn.apply(alike.get(0))))
          .ifPresentOrElse(
              timing -> alike.forEach(job -> timings.put(job, timing)), () -> untimed.add(alike));
    }
    List<Job> samples =
        untimed.stream()
            .map(alike -> Collections.max(alike, Comparator.comparingDouble(Job::work)))
            .toList();
    ToDoubleFunction<Job> measure =
        job -> secondsPerStep(job, unusualCost(job, evaluations.getOrDefault(job, 0L)), store);
    double[] first = samples.stream().mapToDouble(measure).toArray();
    String hardware = Timing.thisHardware();
    // Times the methods in order and then in reverse, so that warm-up favours none.
    for (int i = samples.size() - 1; i >= 0; i--) {
      Job sample = samples.get(i);
      Timing timing = new Timing(Math.min(first[i], measure.applyAsDouble(sample)), hardware);
      untimed.get(i).forEach(job -> timings.put(job, timing));
      store.ifPresent(files -> files.save(standIn.apply(sample), timing));
    }
    return timings;
  }

  /** The mean evaluations of a step, where they are not the declared ones. */
  private static OptionalDouble unusualCost(Job job, long evaluations) {
    return costsAsDeclared(job, evaluations)
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) evaluations / (double) job.clock().steps());
  }

  /** NaN if a plugin throws. */
  double secondsPerStep(Job job, Optional<JobStore> store) {
    return secondsPerStep(job, OptionalDouble.empty(), store);
  }

  private double secondsPerStep(Job job, OptionalDouble cost, Optional<JobStore> store) {
    store.ifPresent(JobStore::requireRunning);
    return Failures.guard(() -> new Bursts(job).fastestStep(cost), failure -> Double.NaN);
  }

  /** Repeats a job as often as the timing needs. */
  private final class Bursts {
    private final Job job;
    private final Dynamics dynamics;
    private final State initial;
    private Simulation simulation;
    private int count = 1;

    Bursts(Job job) {
      this.job = job;
      dynamics = environment.dynamics(job);
      initial = dynamics.initial();
      simulation = new Simulation(job, dynamics, initial.copy());
    }

    double fastestStep(OptionalDouble cost) {
      double fastest = Double.POSITIVE_INFINITY;
      double warmSeconds = 0;
      int steady = 0;
      boolean varies = cost.isPresent() || job.integrator().provider().hasVariableCost();
      double allMade = 0;
      double allSteps = 0;
      while (steady < STEADY_BURSTS && warmSeconds < MAX_SECONDS_PER_PASS) {
        long before = System.nanoTime();
        if (simulation.stepsDone() + count > job.clock().steps()) {
          simulation = new Simulation(job, dynamics, initial.copy());
        }
        long evaluationsBefore = simulation.evaluations();
        long nanos = Math.max(1, simulation.advance(count));
        double spent = (System.nanoTime() - before) / 1e9;
        double made = (double) (simulation.evaluations() - evaluationsBefore);
        // The fastest burst would be the one with the fewest evaluations. The rest of a step
        // counts as one more.
        double perUnit = nanos / 1e9 / (varies ? made + count : count);
        allMade += made;
        allSteps += count;
        if (creditWarmUp(job, made, spent) >= 1) {
          steady = perUnit < 0.97 * fastest ? 0 : steady + 1;
          warmSeconds += spent;
        }
        fastest = Math.min(fastest, perUnit);
        count = (int) Math.max(1, Math.min(job.clock().steps(), count * BURST_NANOS / nanos));
      }
      return varies ? fastest * (cost.orElse(allMade / allSteps) + 1) : fastest;
    }
  }
}
