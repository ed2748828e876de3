package dev.breather.runner.measure;

/**
 * The work that may go into following a run between its steps.
 *
 * @param aliased for steps so long that the solution could go round unseen
 * @param coarse for curves that are visibly off
 * @param fine for the last digits
 */
public record Effort(Effort.Allowance aliased, Effort.Allowance coarse, Effort.Allowance fine) {
  /** For a config's measures. */
  public static final Effort ASKED =
      new Effort(new Allowance(2e10, 100), new Allowance(1e9, 30), new Allowance(3e6, 0.03));

  /** For the same in the runs that judge them. */
  public static final Effort VERIFYING =
      new Effort(ASKED.aliased, ASKED.coarse, new Allowance(5e7, 0.3));

  /** For the extremes and means that every cell of a scan gets. */
  public static final Effort UNASKED =
      new Effort(new Allowance(2e8, 10), new Allowance(2e7, 2), new Allowance(3e5, 0.03));

  /** For the same in the runs that judge a cell. */
  public static final Effort JUDGING =
      new Effort(new Allowance(1e9, 20), new Allowance(1e8, 4), new Allowance(3e6, 0.1));

  /** In points times forces: a floor, and a multiple of the run's own work. */
  public record Allowance(double floor, double multiple) {
    double of(double own) {
      return floor + multiple * own;
    }
  }
}
