package dev.breather.runner.execution;

import dev.breather.runner.error.InputException;
import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.observe.EnergyHistory;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Trajectory;
import java.util.List;
import java.util.OptionalDouble;

/** Turns the final states of other programs into those of jobs. */
public final class OutsideResults {
  private OutsideResults() {}

  /**
   * On the job's grid. It throws an {@link InputException}, under the key, unless the points are a
   * grid of the job's space.
   */
  public static State state(String key, Outside.Result result, Job job, Environment environment) {
    Samples given = result.state();
    Problem problem = job.problem();
    // With a time it counts as a record, which is never interpolated from other points.
    Samples dated =
        Samples.of(
            given.file(),
            given.coordinates(),
            given.fields(),
            given.values(),
            given.rates(),
            OptionalDouble.of(problem.end()));
    try {
      return environment
          .dynamics(
              problem.between(problem.end(), problem.end() + problem.span()).startingFrom(dated),
              job.discretization())
          .initial();
    } catch (InputException wrong) {
      throw new InputException(String.valueOf(wrong.getMessage()).replace("initial.file", key));
    }
  }

  static Solution solution(Outside outside, Job job, Environment environment) {
    String key = Outside.PREFIX + outside.name();
    try {
      Outside.Result result =
          outside.result().orElseThrow(() -> new InputException(outside.fault()));
      List<Integer> points =
          result.state().coordinates().stream().map(axis -> axis.length).toList();
      for (int axis = 0; axis < points.size(); axis++) {
        int extra = points.get(axis) - job.discretization().points().get(axis);
        boolean closes =
            extra == 1
                && job.discretization().walls(axis).isEmpty()
                && result.state().coordinates().get(axis)[points.get(axis) - 1]
                    > job.problem().domain().get(axis).upper()
                        - 0.02 * job.problem().domain().get(axis).length() / points.get(axis);
        if (extra != 0 && !closes) {
          throw new InputException(
              key
                  + ": its grid has "
                  + job.discretization().withPoints(points).shape()
                  + " points, and the cell's has "
                  + job.discretization().shape()
                  + "; mend one");
        }
      }
      return new Solution(
          job,
          new Ending.Finished(),
          new Solution.Cost((long) result.evaluations(), result.seconds()),
          Trajectory.of(List.of(state(key, result, job, environment)), EnergyHistory.NONE),
          Diagnostics.UNKNOWN);
    } catch (InputException wrong) {
      return Solution.failed(job, new Ending.Threw(String.valueOf(wrong.getMessage())));
    }
  }
}
