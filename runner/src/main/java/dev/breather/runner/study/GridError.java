package dev.breather.runner.study;

import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Stepping;
import dev.breather.runner.simulation.Sizes;
import java.util.List;

/** Estimates the error in space, from the same steps on a finer grid. */
final class GridError {
  private GridError() {}

  private static double refinement(Job job) {
    return job.discretization().points().size() == 1 ? 2 : 1.5;
  }

  /** The two runs to compare. A method with a stability limit gives way to one without. */
  static List<Job> jobs(Job job, Solver solver) {
    Job own = job;
    if (Double.isFinite(job.integrator().provider().stabilityLimit())) {
      own =
          new Job(
              job.problem(),
              job.discretization(),
              solver.environment().registry().highOrder(),
              Stepping.dividing(job.problem(), job.stepping().steps() / 4 + 1));
    }
    return List.of(own, own.with(own.discretization().scaled(refinement(job))));
  }

  /** The gap is enlarged as if the error fell only like h², which covers rough data too. */
  static Sizes of(List<Job> jobs, Solver solver) {
    solver.solve(jobs);
    if (!jobs.stream().allMatch(job -> solver.outcome(job).finished())) {
      return Sizes.UNKNOWN;
    }
    return solver
        .distance(jobs.get(0), jobs.get(1))
        .times(1 / (1 - Math.pow(refinement(jobs.get(0)), -2)));
  }
}
