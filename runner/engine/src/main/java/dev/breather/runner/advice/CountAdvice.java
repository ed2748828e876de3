package dev.breather.runner.advice;

import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Transforms;
import dev.breather.runner.vector.VectorModule;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names the nearest count of points with a fast transform, where that would save real time. */
public final class CountAdvice {
  /** About five seconds, in points of a force with the fastest transform. */
  private static final double NOTABLE_SAVING = 2e9;

  /**
   * A tolerance has no steps yet. With its search, it takes about this many forces a unit of time.
   */
  private static final double FORCES_FOR_A_TOLERANCE = 300;

  /** On fewer, vectors gain little: 15 points are no faster than 14. */
  private static final int FEWEST_POINTS = 60;

  private CountAdvice() {}

  public static void give(Experiment experiment) {
    note(experiment).ifPresent(Log::note);
  }

  /** In a sweep of points, the counts are the user's subject. Without vectors, none is fast. */
  static Optional<String> note(Experiment experiment) {
    if (experiment.sweepOver("points") >= 0 || !VectorModule.isUsable()) {
      return Optional.empty();
    }
    for (List<Cell> cells : Groups.of(experiment.cells(), cell -> cell.job().discretization())) {
      Discretization grid = cells.get(0).job().discretization();
      if (grid.size() < FEWEST_POINTS || !isBuiltIn(grid)) {
        continue;
      }
      Discretization fast = Transforms.nearestFast(grid);
      double work = cells.stream().mapToDouble(CountAdvice::work).sum();
      if (Transforms.isFast(fast)
          && work * (Transforms.cost(grid) - Transforms.cost(fast)) > NOTABLE_SAVING) {
        return Optional.of(
            "points: "
                + grid.shape()
                + " has a slow transform; the nearest fast count is "
                + fast.shape()
                + ", which has no prime factor above 5");
      }
    }
    return Optional.empty();
  }

  private static boolean isBuiltIn(Discretization grid) {
    return IntStream.range(0, grid.points().size())
        .allMatch(axis -> grid.space(axis).origin().isBuiltIn());
  }

  private static double work(Cell cell) {
    Job job = cell.job();
    return cell.tolerance().isEmpty()
        ? job.work()
        : FORCES_FOR_A_TOLERANCE
            * Math.abs(job.problem().end() - job.problem().start())
            * (double) job.size();
  }
}
