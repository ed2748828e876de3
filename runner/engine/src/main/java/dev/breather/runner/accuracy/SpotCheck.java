package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The check of one of many cells, within a share of the work that they took. */
public final class SpotCheck {
  private static final double SHARE = 0.05;

  /** The least work that all the checks may take together: about half a second. */
  private static final double FLOOR = 0.6 / WitnessRuns.SECONDS_PER_UNIT;

  /** A check usually takes this multiple of its first runs. */
  private static final double USUAL_MULTIPLE = 5;

  /** The share of a check's work that is kept for {@link #finerRun}. */
  private static final double KEPT = 0.25;

  private final Cell cell;
  private final JobRunner runner;
  private final RunCheck check;
  private double left;

  public SpotCheck(Cell cell, JobRunner runner) {
    this.cell = cell;
    this.runner = runner;
    check = new RunCheck(cell, runner);
  }

  /** The work that the checks of these jobs may take unasked. */
  public static double budget(List<Job> jobs) {
    return Math.max(FLOOR, SHARE * WitnessRuns.cost(jobs));
  }

  /** The work for each of some checks. A single one may take as much as the check of a run. */
  public static double share(double budget, int checks) {
    return checks == 1 ? Math.max(budget, RunCheck.CHEAP) : budget / checks;
  }

  /** The work that it will probably take. */
  public double usualWork() {
    return USUAL_MULTIPLE * check.firstCost() + WitnessRuns.cost(cell.job());
  }

  /**
   * Runs the cell again, and measures it. Without a limit, it goes as far as a run's check does.
   */
  public ErrorEstimate estimate(OptionalDouble limit, Warnings warnings) {
    double allowed = limit.orElse(2 * check.workIfAsked());
    ErrorEstimate estimate =
        check.check(
            () -> runner.compute(cell.job()),
            (1 - KEPT) * allowed - WitnessRuns.cost(cell.job()),
            limit.isEmpty(),
            warnings);
    left = KEPT * allowed + check.workLeft();
    return Double.isNaN(check.openDoubt())
        ? explained(estimate)
        : new ErrorEstimate(
            ErrorEstimate.Verdict.NOT_CHECKED,
            Double.NaN,
            Double.NaN,
            Double.NaN,
            0,
            "more accurate runs still disagree, by "
                + (check.openDoubt() < 1
                    ? "up to "
                        + Numbers.significant(100 * check.openDoubt(), 2)
                        + "% of the solution"
                    : "as much as the solution itself")
                + ", as they do where it is chaotic or the inputs are rough"
                + (limit.isEmpty() ? "" : "; --estimate-error goes further"));
  }

  /** A large error is told from a large step by a remark, if the solution itself is the cause. */
  private ErrorEstimate explained(ErrorEstimate estimate) {
    double cost = WitnessRuns.cost(check.witnessJob());
    if (estimate.verdict() != ErrorEstimate.Verdict.VERIFIED
        || estimate.total() <= ErrorEstimate.NOTABLE_SHARE * estimate.solution()
        || cost > left) {
      return estimate;
    }
    left -= cost;
    OptionalDouble growth = check.sensitivity();
    return growth.isEmpty()
        ? estimate
        : new ErrorEstimate(
            estimate.verdict(),
            estimate.time(),
            estimate.space(),
            estimate.solution(),
            estimate.evaluations(),
            "the solution is chaotic or unstable, and magnifies a change in its data "
                + Numbers.significant(Math.min(1e13, growth.getAsDouble()), 1)
                + " times or more");
  }

  /**
   * After a verified estimate: a run that is more accurate in time and space, if the work that is
   * left pays for it. Its steps end at the multiples of an interval, if one is given.
   */
  public Optional<Job> finerRun(OptionalDouble interval) {
    return Optional.of(check.finerWitnessJob(interval))
        .filter(
            job ->
                WitnessRuns.cost(job) <= left
                    && WitnessRuns.isWithinLimits(job.discretization())
                    && runner.fits(job));
  }
}
