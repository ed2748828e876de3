package dev.breather.runner.problem;

import java.math.BigDecimal;

/** Equal steps from the start of a problem to exactly its end, in the user's time. */
public record Clock(double start, double end, double step, long steps) {
  public static final double MAX_STEPS = 1e14;

  /** Keeps a step that divides the span to within rounding, and shortens any other. */
  public static Clock atMost(double step, Problem problem) {
    double ratio = problem.span() / step;
    long nearest = Math.max(1, Math.round(ratio));
    double rounding = 4 * Math.ulp(Math.max(Math.abs(problem.start()), Math.abs(problem.end())));
    if (Math.abs(nearest * step - problem.span()) <= rounding) {
      return new Clock(problem.start(), problem.end(), step, nearest);
    }
    return dividing(problem, (long) Math.ceil(ratio));
  }

  public static Clock dividing(Problem problem, long steps) {
    long count = Math.max(1, steps);
    return new Clock(problem.start(), problem.end(), problem.span() / (double) count, count);
  }

  /** The time after n steps, in decimal arithmetic so that three steps of 0.1 give 0.3. */
  public double time(long n) {
    return n == steps
        ? end
        : BigDecimal.valueOf(step)
            .multiply(BigDecimal.valueOf(n))
            .add(BigDecimal.valueOf(start))
            .doubleValue();
  }
}
