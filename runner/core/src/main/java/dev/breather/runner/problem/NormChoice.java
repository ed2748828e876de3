package dev.breather.runner.problem;

/**
 * The norm that a study goes by, and whether norms are integrals over the box or means.
 *
 * @param motion the size of the solution's motion, by which the relative norm divides
 */
public record NormChoice(Norm norm, boolean integral, double motion) {
  /** Before the size of the motion is known. */
  public NormChoice(Norm norm, boolean integral) {
    this(norm, integral, 1);
  }

  /** The factor from a norm as a mean to the norm that the user asked for. */
  public double scale(Norm which, Problem problem) {
    if (which.equals(Norm.RELATIVE)) {
      return motion > 0 ? 1 / motion : 1;
    }
    double volume =
        problem.domain().stream().mapToDouble(Interval::length).reduce(1, (a, b) -> a * b);
    return integral && !which.equals(Norm.MAX) ? Math.sqrt(volume) : 1;
  }
}
