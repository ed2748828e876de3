package dev.breather.runner.study;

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
  public static ErrorEstimate of(Cell cell, Solver solver) {
    Job job = cell.job();
    Job first =
        new Job(
            job.problem(),
            job.discretization(),
            solver.environment().registry().highOrder(),
            job.stepping());
    ComputedReference reference =
        new ComputedReference(
            new Recipe(first, Recipe.Care.REFINED, Recipe.Care.SHARED), List.of(cell), solver);
    Set<Job> spent = new HashSet<>();
    do {
      spent.addAll(reference.jobs());
      solver.solve(reference.jobs());
    } while (reference.review(List.of(cell)));
    if (reference.failure().isPresent()) {
      return new ErrorEstimate(Double.NaN, Double.NaN, 0);
    }
    List<Job> grids = GridError.jobs(reference.used().job().orElseThrow(), solver);
    spent.addAll(grids);
    spent.remove(job);
    return new ErrorEstimate(
        cell.measured(reference.error(job).plus(reference.ownError())::in),
        cell.measured(GridError.of(grids, solver)::in),
        solver.evaluations(spent));
  }
}
