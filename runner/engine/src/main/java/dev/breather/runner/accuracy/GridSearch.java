package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.InputSpectrum;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.observe.Spectrum;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Proposes the points for a tolerance. Each axis grows until more points change nothing that
 * matters, and then shrinks for as long as that holds. The search for the steps has the last word,
 * since it checks the grid as it would a user's.
 */
final class GridSearch {
  /** The share of the tolerance that a distance between two grids may take. */
  private static final double SHARE = 0.3;

  /** Once two grids agree to this share of the solution, the steps are made accurate. */
  private static final double NEAR = 0.01;

  /** A grid whose highest modes hold less than this share resolves its own run. */
  private static final double EMPTY = 1e-13;

  /** The finer grids that are tried where more points seem to be no remedy. */
  private static final int MAX_FAILURES = 3;

  /** About five minutes. */
  private static final double WORK = 1e11;

  private final JobRunner runner;
  private final Function<Job, Cell> cellOf;
  private final WitnessRuns runs;
  private int failures;

  /** {@code cellOf} gives the cell of a job, up to the time at which its run will end. */
  GridSearch(JobRunner runner, Function<Job, Cell> cellOf) {
    this.runner = runner;
    this.cellOf = cellOf;
    runs = new WitnessRuns(runner, WORK);
  }

  /** The next count of 1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, …, which are all fast. */
  private static int above(double count) {
    int power = Integer.highestOneBit((int) Math.min(count, Discretization.MAX_POINTS));
    return IntStream.of(power < 8 ? 0 : power * 5 / 4, power * 3 / 2, 2 * power)
        .filter(next -> next > count)
        .findFirst()
        .orElse(Math.max(1, 2 * power));
  }

  private static Discretization with(Discretization grid, int axis, int count) {
    List<Integer> points = new ArrayList<>(grid.points());
    points.set(axis, Math.min(count, grid.space(axis).provider().maxPoints() / 2));
    return grid.withPoints(List.copyOf(points));
  }

  /** The first proposal. The job's grid shows all features of the initial data. */
  Discretization first(Job given) {
    Discretization grid = given.discretization();
    ProblemAnalysis analysis = ProblemAnalysis.of(given, runner.environment());
    double waves = analysis.spectrum(grid).factorForWaves(1e-3);
    for (int axis = 0; axis < grid.points().size(); axis++) {
      grid =
          with(
              grid,
              axis,
              above(Math.max(waves * grid.points().get(axis), analysis.featuresOfForce(axis)) - 1));
    }
    Job job = given.with(grid);
    return Double.isFinite(cellOf.apply(job).tolerance().orElseThrow().limit())
        ? fitted(job)
        : grid;
  }

  /** The proposal after a job's grid was found too coarse; none if it cannot grow. */
  Optional<Discretization> after(Job failed) {
    Discretization grid = failed.discretization();
    for (int axis = 0; axis < grid.points().size(); axis++) {
      grid = with(grid, axis, above(1.2 * grid.points().get(axis)));
    }
    return Optional.of(grid)
        .filter(
            next ->
                !next.equals(failed.discretization())
                    && next.size() <= Discretization.MAX_POINTS
                    && runner.fits(GridCheck.finer(failed.with(next))));
  }

  private Discretization fitted(Job start) {
    Cell cell = cellOf.apply(start);
    runs.measureFrom(
        cell.observations()
            .measures()
            .earliest(cell.job().problem().start(), cell.job().problem().end()));
    Job rough = grown(cell, forGrids(witness(cell.job())), true);
    Cell own = cellOf.apply(start.with(rough.discretization()));
    Witness witness = witness(own.job());
    witness.refine(
        doubt -> measured(own, witness.job(), doubt) <= own.tolerance().orElseThrow().limit());
    Job accepted = grown(own, forGrids(witness), false);
    Job shrunk = accepted;
    for (int axis = 0; axis < start.discretization().points().size(); axis++) {
      int most = accepted.discretization().points().get(axis);
      List<Integer> counts =
          IntStream.iterate(fewest(own, axis), GridSearch::above)
              .limit(100)
              .takeWhile(count -> count < most)
              .boxed()
              .toList();
      int low = 0;
      for (int high = counts.size(); low < high; ) {
        int middle = Math.max((low + high) / 2, high - 2);
        Job fewer = shrunk.with(with(shrunk.discretization(), axis, counts.get(middle)));

        if (isNear(own, fewer, accepted, false)) {
          shrunk = fewer;
          high = middle;
        } else {
          low = middle + 1;
        }
      }
    }
    return shrunk.discretization();
  }

  /** A mode's energy needs its wavenumber on the grid. */
  private static int fewest(Cell cell, int axis) {
    return above(cell.observations().fewestPoints(axis, cell.posed().domain().get(axis)) - 1);
  }

  private Witness witness(Job job) {
    return Witness.of(job, ProblemAnalysis.of(job, runner.environment()), runs);
  }

  /** A job as accurate as a witness, whose steps do not resonate with the modes of finer grids. */
  private Job forGrids(Witness witness) {
    Job job = witness.job();
    InputSpectrum spectrum =
        ProblemAnalysis.of(job, runner.environment()).spectrum(job.discretization());
    return witness.calm(0, new GridCheck(spectrum, 0, runs).isForceRough());
  }

  /** The same steps on a grid that more points on any one axis no longer change. */
  private Job grown(Cell cell, Job start, boolean roughly) {
    Job job = start;
    int axes = job.discretization().points().size();
    double[] gaps = new double[axes];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    for (int axis = 0, calm = 0; calm < axes; axis = (axis + 1) % axes) {
      Job finer =
          job.with(
              with(
                  job.discretization(),
                  axis,
                  above(1.4 * job.discretization().points().get(axis))));
      finer = ProblemAnalysis.stabilised(finer, runner.environment());
      job = job.with(finer.clock());
      boolean stays =
          finer.equals(job)
              || !runs.make(List.of(finer))
              || isNear(cell, job, finer, roughly)
              || isChaotic(job, finer);
      if (!stays && !roughly) {
        // A small gap that widens again is that of the steps, which the later search mends.
        double gap = runs.roughDistance(job, finer).natural();
        stays = gap > gaps[axis] && gap < NEAR * runs.motion(finer).natural();
        gaps[axis] = gap;
      }
      calm = stays ? calm + 1 : 0;
      job = stays ? job : finer;
    }
    return job;
  }

  /**
   * Whether two runs differ though the coarser one's highest modes are empty, or neither has a
   * result.
   */
  private boolean isChaotic(Job job, Job finer) {
    if (!runs.solution(finer).finished()) {
      return !runs.solution(job).finished() && failures++ > MAX_FAILURES;
    }
    Spectrum spectrum =
        new Spectrum(runner.environment().dynamics(job.problem(), job.discretization().aliased()));
    return runs.solution(job).finished()
        && runner.snapshots(job).stream().allMatch(state -> spectrum.tail(state.copy()) < EMPTY)
        && failures++ > MAX_FAILURES;
  }

  private boolean isNear(Cell cell, Job coarse, Job fine, boolean roughly) {
    try {
      if (!runs.make(List.of(coarse, fine))) {
        return false;
      }
      NormValues gap = runs.roughDistance(coarse, fine);
      return !Double.isNaN(gap.natural())
          && (measured(cell, fine, gap) <= SHARE * cell.tolerance().orElseThrow().limit()
              || gap.natural()
                  <= (roughly
                      ? NEAR * runs.motion(fine).natural()
                      : 2 * Norms.rounding(fine, runner).natural()));
    } catch (InputException tooFewForTheSpace) {
      return false;
    }
  }

  private double measured(Cell cell, Job of, NormValues error) {
    return cell.relativeTo(runs.motion(of).natural()).measured(error::in);
  }
}
