package dev.breather.runner.execution;

import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What some jobs will cost, found without running them. */
public final class Forecast {
  private static final long MAX_TIMED = 1 << 18;

  private final Stopwatch stopwatch;
  private final Map<List<Object>, Double> secondsPerStep = new HashMap<>();

  public Forecast(Environment environment) {
    stopwatch = new Stopwatch(environment);
  }

  /** On one thread. A large grid is timed through a smaller one, and scaled like M log M. */
  public double seconds(Job job) {
    // The cost of an iteration depends on the step and on the solution.
    List<Object> key =
        job.integrator().provider().hasVariableCost()
            ? List.of(job)
            : List.of(
                job.providers(),
                job.problem().definition(),
                job.problem().damping(),
                job.problem().isLifted(),
                job.discretization());
    // A method that refused one step may take another.
    Double known = secondsPerStep.get(key);
    double perStep = known == null || known.isNaN() ? measure(job) : known;
    secondsPerStep.put(key, perStep);
    return (double) job.clock().steps() * perStep;
  }

  private double measure(Job job) {
    Discretization small = job.discretization().atMost(MAX_TIMED);
    double size = (double) job.discretization().size();
    double growth =
        size / (double) small.size() * Math.log(2 * size) / Math.log(2.0 * (double) small.size());
    return growth * stopwatch.secondsPerStep(job.with(small), Optional.empty());
  }

  /** The size of a job's stored solution. */
  static double storedBytes(Job job, int states) {
    return 2.0 * Double.BYTES * (double) job.size() * (double) Math.min(states, job.clock().steps())
        + 2000;
  }
}
