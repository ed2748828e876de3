package dev.breather.runner.problem;

import dev.breather.runner.formula.Measures;
import java.util.Optional;

/**
 * Where the initial data of a continued cell comes from, so that a more accurate run can start from
 * more accurate data.
 *
 * @param before the problem of the cell before, over its whole span
 * @param grid of that cell
 * @param measures of that cell, whose stop may end it
 * @param own the cell's listed job, if that takes the data as it is
 * @param depth the number of cells before it
 */
public record Heritage(
    Problem before, Discretization grid, Measures measures, Optional<Job> own, int depth) {
  public static Optional<Heritage> of(Problem problem) {
    return problem.initial() instanceof Samples samples ? samples.heritage() : Optional.empty();
  }

  /** The runs that a run of this problem takes, with those that lead up to it. */
  public static int runs(Problem problem) {
    return 1 + of(problem).map(Heritage::depth).orElse(0);
  }

  /** Whether a job is the cell's own, perhaps cut short. */
  public boolean isOwn(Job job) {
    return own.filter(
            listed ->
                listed.integrator().equals(job.integrator())
                    && listed.discretization().equals(job.discretization())
                    && (listed.clock().equals(job.clock())
                        || listed.until(job.clock().end()).clock().equals(job.clock())))
        .isPresent();
  }

  /** The same for a cell that is added beside the listed one. */
  public Heritage ownedBy(Job job) {
    return new Heritage(before, grid, measures, own.map(listed -> job), depth);
  }
}
