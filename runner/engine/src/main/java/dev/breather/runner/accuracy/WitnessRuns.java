package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Heritage;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Transforms;
import dev.breather.runner.solution.CheckCost;
import dev.breather.runner.solution.Solution;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The runs that are made to judge one result, and the work that they may take. */
final class WitnessRuns {
  /** One unit of {@link #cost} takes about this long on a current processor. */
  static final double SECONDS_PER_UNIT = 2.5e-9;

  /** What a force evaluation costs apart from its points. */
  private static final double OVERHEAD_POINTS = 32;

  /** What each point costs once: its initial data, its tables and its energy. */
  private static final double SET_UP = 400;

  private static final int ROUGH_STRIDE = 4;

  private final JobRunner runner;
  private final Set<Job> made = new HashSet<>();
  private final Map<List<Object>, NormValues> distances = new HashMap<>();
  private final Map<Job, NormValues> motions = new HashMap<>();
  private final Map<Job, Boolean> nearEnough = new HashMap<>();
  private double left;
  private double since = Double.POSITIVE_INFINITY;
  private CheckCost others = CheckCost.NONE;

  WitnessRuns(JobRunner runner, double allowed) {
    this.runner = runner;
    left = allowed;
  }

  /** Counted, not timed, so that every machine decides alike. */
  static double cost(Job job) {
    Discretization grid = job.discretization();
    return Heritage.runs(job.problem())
            * job.work()
            * Transforms.cost(grid)
            * (1 + OVERHEAD_POINTS / (double) grid.size())
        + SET_UP * (double) job.size();
  }

  private static boolean isWithinLimits(Discretization grid) {
    return grid.size() <= Discretization.MAX_POINTS
        && IntStream.range(0, grid.points().size())
            .allMatch(axis -> grid.points().get(axis) <= grid.space(axis).provider().maxPoints());
  }

  static double cost(List<Job> jobs) {
    return jobs.stream().mapToDouble(WitnessRuns::cost).sum();
  }

  /** Distances then cover the states kept from this time on, since some cells end that early. */
  void measureFrom(double time) {
    since = time;
  }

  boolean affords(double cost) {
    return cost <= left;
  }

  void allow(double more) {
    left += more;
  }

  boolean canMake(List<Job> jobs) {
    return affords(cost(jobs))
        && jobs.stream().allMatch(job -> isWithinLimits(job.discretization()) && runner.fits(job));
  }

  /** Runs the jobs, unless they are too much work or do not fit in memory. */
  boolean make(List<Job> jobs) {
    List<Job> fresh = jobs.stream().filter(job -> !made.contains(job)).toList();
    if (!canMake(fresh)) {
      return false;
    }
    left -= cost(fresh);
    made.addAll(fresh);
    runner.runAll(fresh);
    return true;
  }

  /** Counts a run that was made in another way. */
  void count(Job job, long evaluations) {
    others = others.plus(CheckCost.of(job, evaluations));
  }

  CheckCost spent() {
    return made.stream()
        .map(job -> CheckCost.of(job, solution(job).cost().evaluations()))
        .reduce(others, CheckCost::plus);
  }

  /** The second is the more accurate. Unknown unless both have finished. */
  NormValues distance(Job first, Job second) {
    return distanceSince(first, second, since);
  }

  /** The same over the states that were kept from a time on. */
  NormValues distanceSince(Job first, Job second, double time) {
    return distance(first, second, time, 1);
  }

  /** The same from fewer states, for choices that a later check has the last word on. */
  NormValues roughDistance(Job first, Job second) {
    return distance(first, second, since, since < first.problem().end() ? ROUGH_STRIDE : 1);
  }

  private NormValues distance(Job first, Job second, double time, int stride) {
    return solution(first).finished() && solution(second).finished()
        ? distances.computeIfAbsent(
            List.of(first, second, time, stride),
            key -> new DenseOutput(second, runner).distanceSince(first, time, stride))
        : NormValues.UNKNOWN;
  }

  /** As {@link Norms#largestMotion}. */
  NormValues motion(Job job) {
    return motions.computeIfAbsent(job, same -> Norms.largestMotion(job, runner));
  }

  /** As {@link NearGrid#suffices}. */
  boolean isNearGridEnough(Job job) {
    return nearEnough.computeIfAbsent(job, same -> NearGrid.suffices(job, runner));
  }

  Solution solution(Job job) {
    return runner.solution(job);
  }

  JobRunner runner() {
    return runner;
  }
}
