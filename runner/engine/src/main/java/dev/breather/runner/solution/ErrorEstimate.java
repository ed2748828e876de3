package dev.breather.runner.solution;

import java.util.Locale;

/**
 * What is known of the error of one run, in the user's norm. A number that is unknown is NaN.
 *
 * @param solution the size of the solution
 * @param evaluations the force evaluations of the other runs
 * @param remark why it is not verified, with the remedy. Otherwise it is empty, or says that chaos
 *     makes the error large
 */
public record ErrorEstimate(
    Verdict verdict, double time, double space, double solution, long evaluations, String remark) {
  /** Above this share of the solution, an error is worth a warning. */
  public static final double NOTABLE_SHARE = 0.01;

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

  public static ErrorEstimate notChecked(String remark) {
    return new ErrorEstimate(Verdict.NOT_CHECKED, Double.NaN, Double.NaN, Double.NaN, 0, remark);
  }

  /**
   * Whether the error is large through the solution's own nature, and not the step's or the grid's.
   */
  public boolean isChaotic() {
    return verdict == Verdict.VERIFIED && !remark.isEmpty();
  }

  public ErrorEstimate with(String otherRemark) {
    return new ErrorEstimate(verdict, time, space, solution, evaluations, otherRemark);
  }

  public double total() {
    return time + space;
  }
}
