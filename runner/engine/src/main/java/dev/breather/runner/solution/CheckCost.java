package dev.breather.runner.solution;

import dev.breather.runner.problem.Job;

/**
 * What the runs of a check took.
 *
 * @param evaluations their force evaluations
 * @param points the same, each times the points of its grid; NaN for a result that was stored
 */
public record CheckCost(long evaluations, double points) {
  public static final CheckCost NONE = new CheckCost(0, 0);

  public static CheckCost of(Job job, long evaluations) {
    return new CheckCost(evaluations, (double) evaluations * (double) job.discretization().size());
  }

  public CheckCost plus(CheckCost other) {
    return new CheckCost(evaluations + other.evaluations, points + other.points);
  }
}
