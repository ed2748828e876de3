package dev.breather.runner.solution;

import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.State;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a solve came to, under any command.
 *
 * @param job for a tolerance, the one that was found
 * @param accuracy that of the fields, if it was checked or sought
 * @param observed each statistic of each observable, in the config's order
 */
public record Solution(
    Job job,
    Ending ending,
    Cost cost,
    Trajectory trajectory,
    Diagnostics diagnostics,
    Optional<ErrorEstimate> accuracy,
    Map<Quantity.Observed, Estimate> observed,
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
    if (quantity instanceof Quantity.Observed one) {
      return observed.getOrDefault(one, Estimate.UNKNOWN);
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
    return new Solution(job, ending, cost, other, diagnostics, accuracy, observed, findings);
  }

  public Solution with(ErrorEstimate other) {
    return new Solution(
        job, ending, cost, trajectory, diagnostics, Optional.of(other), observed, findings);
  }

  public Solution with(Map<Quantity.Observed, Estimate> others) {
    return new Solution(job, ending, cost, trajectory, diagnostics, accuracy, others, findings);
  }

  public Solution plus(List<Finding> more) {
    List<Finding> all = Stream.concat(findings.stream(), more.stream()).distinct().toList();
    return new Solution(job, ending, cost, trajectory, diagnostics, accuracy, observed, all);
  }
}
