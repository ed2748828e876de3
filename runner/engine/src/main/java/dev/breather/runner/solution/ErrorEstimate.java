package dev.breather.runner.solution;

/**
 * What is known of the error of one run, in the user's norm. A number that is unknown is NaN.
 *
 * @param solution the size of the solution
 * @param evaluations the force evaluations of the other runs
 * @param remark why it is not verified, with the remedy. Otherwise it is empty, or says in a scan
 *     that chaos makes the error large
 */
public record ErrorEstimate(
    Verdict verdict, double time, double space, double solution, long evaluations, String remark) {
  /** Above this share of the solution, an error is worth a warning. */
  public static final double NOTABLE_SHARE = 0.01;

  /** The three honest answers. */
  public enum Verdict {
    VERIFIED,
    NOT_REACHED,
    NOT_CHECKED
  }

  public static ErrorEstimate notChecked(String remark) {
    return new ErrorEstimate(Verdict.NOT_CHECKED, Double.NaN, Double.NaN, Double.NaN, 0, remark);
  }

  public double total() {
    return time + space;
  }
}
