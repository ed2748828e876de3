package dev.breather.runner.problem;

/** The norm that a study goes by, and whether norms are integrals over the box or means. */
public record NormChoice(Norm norm, boolean integral) {
  /** The factor from a norm as a mean to the norm that the user asked for. */
  public double scale(Norm which, Problem problem) {
    double volume =
        problem.domain().stream().mapToDouble(Interval::length).reduce(1, (a, b) -> a * b);
    return integral && !which.equals(Norm.MAX) ? Math.sqrt(volume) : 1;
  }
}
