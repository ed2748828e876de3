package dev.breather.runner.problem;

/** Equal steps that end exactly at the end of a problem, in the user's clock. */
public record Clock(double step, long steps) {
  public static final double MAX_STEPS = 1e14;

  /** Keeps a step that divides the span to within rounding, and shortens any other. */
  public static Clock atMost(double step, Problem problem) {
    double ratio = problem.span() / step;
    long nearest = Math.max(1, Math.round(ratio));
    double rounding = 4 * Math.ulp(Math.max(Math.abs(problem.start()), Math.abs(problem.end())));
    if (Math.abs(nearest * step - problem.span()) <= rounding) {
      return new Clock(step, nearest);
    }
    return dividing(problem, (long) Math.ceil(ratio));
  }

  public static Clock dividing(Problem problem, long steps) {
    long count = Math.max(1, steps);
    return new Clock(problem.span() / (double) count, count);
  }
}
