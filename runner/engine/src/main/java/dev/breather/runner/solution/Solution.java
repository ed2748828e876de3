package dev.breather.runner.solution;

import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.State;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a solve came to, under any command.
 *
 * @param job for a tolerance, the one that was found
 * @param accuracy that of the fields, if it was checked or sought
 * @param numbers each statistic of each observable, each measure, and the time of a stop
 */
public record Solution(
    Job job,
    Ending ending,
    Cost cost,
    Trajectory trajectory,
    Diagnostics diagnostics,
    Optional<ErrorEstimate> accuracy,
    Map<Quantity, Estimate> numbers,
    List<Finding> findings) {

  /** The force evaluations and the seconds of the job's own steps. */
  public record Cost(long evaluations, double seconds) {
    public static final Cost NONE = new Cost(0, Double.NaN);
  }

  /** One that nothing has judged yet. */
  public Solution(
      Job job, Ending ending, Cost cost, Trajectory trajectory, Diagnostics diagnostics) {
    this(job, ending, cost, trajectory, diagnostics, Optional.empty(), Map.of(), List.of());
  }

  /** One of which nothing is known but why. */
  public static Solution failed(Job job, Ending ending) {
    return new Solution(job, ending, Cost.NONE, Trajectory.NONE, Diagnostics.UNKNOWN);
  }

  public boolean finished() {
    return ending instanceof Ending.Finished;
  }

  public Status status() {
    return finished() ? Status.OK : ending.isResult() ? Status.BLEW_UP : Status.FAILED;
  }

  /** The error of the fields is known only where it was measured in time and in space. */
  public Estimate estimate(Quantity quantity) {
    if (!quantity.equals(Quantity.FIELDS)) {
      return numbers.getOrDefault(quantity, Estimate.UNKNOWN);
    }
    return accuracy
        .filter(ErrorEstimate::isMeasured)
        .map(known -> new Estimate(known.solution(), known.total()))
        .orElse(Estimate.UNKNOWN);
  }

  /** The final state of a finished job. */
  public State last() {
    return trajectory.states().get(trajectory.states().size() - 1);
  }

  public Solution with(Trajectory other) {
    return new Solution(job, ending, cost, other, diagnostics, accuracy, numbers, findings);
  }

  public Solution with(ErrorEstimate other) {
    return new Solution(
        job, ending, cost, trajectory, diagnostics, Optional.of(other), numbers, findings);
  }

  /** With these numbers beside its own, or in their place. */
  public Solution with(Map<? extends Quantity, Estimate> others) {
    Map<Quantity, Estimate> all = new LinkedHashMap<>(numbers);
    all.putAll(others);
    return new Solution(job, ending, cost, trajectory, diagnostics, accuracy, all, findings);
  }

  /** Of another job, as a stored one is once it is known which that was. */
  public Solution with(Job other) {
    return new Solution(other, ending, cost, trajectory, diagnostics, accuracy, numbers, findings);
  }

  /** Those of its numbers that sum up observables, in the config's order. */
  public Map<Quantity.Observed, Estimate> observed() {
    Map<Quantity.Observed, Estimate> observed = new LinkedHashMap<>();
    numbers.forEach(
        (quantity, estimate) -> {
          if (quantity instanceof Quantity.Observed one) {
            observed.put(one, estimate);
          }
        });
    return observed;
  }

  /** What its integrator has reported, by name. */
  public Map<String, Double> reported() {
    Map<String, Double> reported = new TreeMap<>();
    numbers.forEach(
        (quantity, estimate) -> {
          if (quantity instanceof Quantity.Reported) {
            reported.put(quantity.name(), estimate.value());
          }
        });
    return reported;
  }

  public Solution plus(List<Finding> more) {
    List<Finding> all = Stream.concat(findings.stream(), more.stream()).distinct().toList();
    return new Solution(job, ending, cost, trajectory, diagnostics, accuracy, numbers, all);
  }

  /**
   * The largest error of an observable's statistics; NaN unless each that has a value has an error.
   */
  public double errorOf(String observable) {
    return Quantity.Observed.all(List.of(observable)).stream()
        .map(this::estimate)
        .filter(one -> !Double.isNaN(one.value()))
        .mapToDouble(Estimate::error)
        .max()
        .orElse(Double.NaN);
  }
}
