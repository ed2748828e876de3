package dev.breather.runner.execution;

import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Fair seconds. While a study runs, cells share the cores and the first ones pay for compilation.
 * So each method's step is timed afterwards, alone and warm, in short bursts. The fastest burst,
 * times the number of steps, is the cell's time.
 */
final class Stopwatch {
  private static final double WARM_EVALUATIONS = 30_000;
  private static final double WARM_SECONDS = 0.25;
  private static final long BURST_NANOS = 200_000;
  private static final int STEADY_BURSTS = 3;
  private static final double MAX_SECONDS_PER_PASS = 0.1;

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

  /** The jobs whose steps cost the same. */
  private static Job oneStep(Job job) {
    return job.withSteps(1);
  }

  void creditWarmUp(Job job, Outcome outcome) {
    if (outcome.finished()) {
      creditWarmUp(job, (double) outcome.evaluations(), outcome.seconds());
    }
  }

  private double creditWarmUp(Job job, double evaluations, double seconds) {
    return warmth.merge(
        code(job), Math.max(evaluations / WARM_EVALUATIONS, seconds / WARM_SECONDS), Double::sum);
  }

  /** Takes the timings that the store has, and measures and stores the others. */
  Map<Job, Timing> timings(List<Job> jobs, Optional<JobStore> store) {
    Map<Job, Timing> timings = new HashMap<>();
    List<List<Job>> untimed = new ArrayList<>();
    for (List<Job> alike : Groups.of(jobs, Stopwatch::oneStep)) {
      store
          .flatMap(files -> files.timing(oneStep(alike.get(0))))
          .ifPresentOrElse(
              timing -> alike.forEach(job -> timings.put(job, timing)), () -> untimed.add(alike));
    }
    List<Job> samples =
        untimed.stream()
            .map(alike -> Collections.max(alike, Comparator.comparingDouble(Job::work)))
            .toList();
    double[] first = samples.stream().mapToDouble(job -> secondsPerStep(job, store)).toArray();
    String hardware = Timing.thisHardware();
    // Times the methods in order and then in reverse, so that warm-up favours none.
    for (int i = samples.size() - 1; i >= 0; i--) {
      Job sample = samples.get(i);
      Timing timing = new Timing(Math.min(first[i], secondsPerStep(sample, store)), hardware);
      untimed.get(i).forEach(job -> timings.put(job, timing));
      store.ifPresent(files -> files.save(oneStep(sample), timing));
    }
    return timings;
  }

  /** NaN if a plugin throws. */
  double secondsPerStep(Job job, Optional<JobStore> store) {
    store.ifPresent(JobStore::requireRunning);
    return Failures.guard(() -> new Bursts(job).fastestStep(), failure -> Double.NaN);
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

    double fastestStep() {
      double fastest = Double.POSITIVE_INFINITY;
      double warmSeconds = 0;
      int steady = 0;
      while (steady < STEADY_BURSTS && warmSeconds < MAX_SECONDS_PER_PASS) {
        long before = System.nanoTime();
        if (simulation.stepsDone() + count > job.clock().steps()) {
          simulation = new Simulation(job, dynamics, initial.copy());
        }
        long nanos = Math.max(1, simulation.advance(count));
        double spent = (System.nanoTime() - before) / 1e9;
        double perStep = nanos / 1e9 / count;
        if (creditWarmUp(job, count * job.integrator().provider().evaluationsPerStep(), spent)
            >= 1) {
          steady = perStep < 0.97 * fastest ? 0 : steady + 1;
          warmSeconds += spent;
        }
        fastest = Math.min(fastest, perStep);
        count = (int) Math.max(1, Math.min(job.clock().steps(), count * BURST_NANOS / nanos));
      }
      return fastest;
    }
  }
}
