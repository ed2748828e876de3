package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import java.util.List;

/**
 * How sure a result with a fixed step must be.
 *
 * @param work what its check may take, in the units of {@link WitnessRuns#cost}
 */
public record Assurance(double work) {
  public static final Assurance NONE = new Assurance(0);

  /** About ten seconds. */
  public static final Assurance WHERE_CHEAP = new Assurance(10 / WitnessRuns.SECONDS_PER_UNIT);

  public static final Assurance ALWAYS = new Assurance(Double.POSITIVE_INFINITY);

  /** The checks of many cells take this share of their work, or else about half a second. */
  private static final double SHARE = 0.05;

  private static final double FLOOR = 0.6 / WitnessRuns.SECONDS_PER_UNIT;

  /** A check may take this multiple of its work again, for the observables and a test of chaos. */
  static final double EXTRA = 1.0 / 3;

  /** The number of cells like this one, among these jobs, that can be checked. It is at least 1. */
  public int affordable(Cell cell, List<Job> jobs, JobRunner runner) {
    return equals(ALWAYS)
        ? jobs.size()
        : (int) Math.max(1, budget(jobs) / RunCheck.usualWork(cell, runner));
  }

  /** For each of some checks among these jobs. A single one gets as much as the check of a run. */
  public Assurance shared(Job checked, int checks, List<Job> jobs) {
    double share = budget(jobs) / checks / (1 + EXTRA) - WitnessRuns.cost(checked);
    return new Assurance(Math.max(share, checks == 1 || equals(ALWAYS) ? work : 1));
  }

  private static double budget(List<Job> jobs) {
    return Math.max(FLOOR, SHARE * WitnessRuns.cost(jobs));
  }
}
