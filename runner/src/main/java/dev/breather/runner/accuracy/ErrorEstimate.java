package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The estimated error of one run, in the user's norm. A part that is unknown is NaN. */
public record ErrorEstimate(double time, double space, long evaluations) {
  public double total() {
    return time + space;
  }

  /** For a run with a fixed step, whose outcome the solver holds. */
  public static ErrorEstimate of(Cell cell, JobRunner runner) {
    Job job = cell.job();
    Job first =
        new Job(
            job.problem(),
            job.discretization(),
            runner.environment().registry().highOrder(),
            job.clock());
    ComputedReference reference =
        new ComputedReference(
            new ReferencePlan(first, ReferencePlan.Care.REFINED, ReferencePlan.Care.SHARED),
            List.of(cell),
            runner);
    Set<Job> spent = new HashSet<>();
    do {
      spent.addAll(reference.jobs());
      runner.runAll(reference.jobs());
    } while (reference.review(List.of(cell)));
    if (reference.failure().isPresent()) {
      return new ErrorEstimate(Double.NaN, Double.NaN, 0);
    }
    List<Job> grids = GridError.jobs(reference.used().job().orElseThrow(), runner);
    spent.addAll(grids);
    spent.remove(job);
    return new ErrorEstimate(
        cell.measured(reference.error(job).plus(reference.ownError())::in),
        cell.measured(GridError.of(grids, runner)::in),
        runner.evaluations(spent));
  }
}
