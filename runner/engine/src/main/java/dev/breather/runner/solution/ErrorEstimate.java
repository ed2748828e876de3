package dev.breather.runner.solution;

import java.util.Locale;

/**
 * What is known of the error of one run, in the user's norm. A number that is unknown is NaN.
 *
 * @param solution the size of the solution's motion
 * @param cost that of the other runs
 * @param remark why it is not measured, with the remedy. Otherwise it is empty, or says that chaos
 *     makes the error large
 */
public record ErrorEstimate(
    Verdict verdict, double time, double space, double solution, CheckCost cost, String remark) {
  /** Above this share of the solution, an error is worth a warning. */
  public static final double NOTABLE_SHARE = 0.01;

  /** Above this share, a result is a failure, whatever is known of it. */
  private static final double MAX_SHARE = 0.5;

  public static final ErrorEstimate UNASKED = notChecked("--no-check was given");

  /** The three honest answers. */
  public enum Verdict {
    VERIFIED,
    NOT_REACHED,
    NOT_CHECKED;

    /** Its name in summary.json. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Of an error that is known in time and in space. Only a small one is verified. */
  public static ErrorEstimate measured(double time, double space, double solution, CheckCost cost) {
    Verdict verdict = time + space > MAX_SHARE * solution ? Verdict.NOT_REACHED : Verdict.VERIFIED;
    return new ErrorEstimate(verdict, time, space, solution, cost, "");
  }

  /** Whether all of it is known, however large it is. */
  public boolean isMeasured() {
    return !Double.isNaN(total());
  }

  public static ErrorEstimate notChecked(String remark) {
    return new ErrorEstimate(
        Verdict.NOT_CHECKED, Double.NaN, Double.NaN, Double.NaN, CheckCost.NONE, remark);
  }

  /**
   * Whether the error is large through the solution's own nature, and not the step's or the grid's.
   */
  public boolean isChaotic() {
    return isMeasured() && !remark.isEmpty();
  }

  public ErrorEstimate with(String otherRemark) {
    return new ErrorEstimate(verdict, time, space, solution, cost, otherRemark);
  }

  public double total() {
    return time + space;
  }
}
