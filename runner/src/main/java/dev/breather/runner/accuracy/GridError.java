package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import java.util.List;

/** Estimates the error in space, from the same steps on a finer grid. */
final class GridError {
  private GridError() {}

  private static double refinement(Job job) {
    return job.discretization().points().size() == 1 ? 2 : 1.5;
  }

  /** The two runs to compare. A method with a stability limit gives way to one without. */
  static List<Job> jobs(Job job, JobRunner runner) {
    Job own = job;
    if (Double.isFinite(job.integrator().provider().stabilityLimit())) {
      own =
          new Job(
              job.problem(),
              job.discretization(),
              runner.environment().registry().highOrder(),
              Clock.dividing(job.problem(), job.clock().steps() / 4 + 1));
    }
    return List.of(own, own.with(own.discretization().scaled(refinement(job))));
  }

  /** The gap is enlarged as if the error fell only like h², which covers rough data too. */
  static Sizes of(List<Job> jobs, JobRunner runner) {
    runner.runAll(jobs);
    if (!jobs.stream().allMatch(job -> runner.outcome(job).finished())) {
      return Sizes.UNKNOWN;
    }
    return Norms.distance(jobs.get(0), jobs.get(1), runner)
        .times(1 / (1 - Math.pow(refinement(jobs.get(0)), -2)));
  }
}
