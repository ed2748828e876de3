package dev.breather.runner.analysis;

import java.util.Arrays;

/**
 * Whether a model's potential is the integral of its force, near some values of u.
 *
 * <p>No one width suits every potential: a wide interval may hold a corner or many waves, and a
 * narrow one drowns in rounding. So each point keeps its best. What is left is a mismatch, unless
 * the potential's own rounding is found to be as large.
 *
 * @param entry the probe's entry where they agree least
 * @param deviation how far the slope is off there, relative to the largest force; 0 if rounding
 *     explains it
 * @param rounding the rounding that explains it, relative to the potential's rise over the reach
 */
public record PotentialCheck(int entry, double deviation, double rounding) {
  public static final double TOLERANCE = 1e-6;

  private static final double WIDEST = 0.2;
  private static final double NARROWING = 30;
  private static final int WIDTHS = 11;

  /** A residual holds the rounding of two values, each perhaps of several terms. */
  private static final double ROUNDINGS = 8;

  /** Tries intervals from each u, up to a part of {@code reach}. Undefined values are skipped. */
  public static PotentialCheck worst(Probe probe, double[] u, double reach, double t) {
    double[] force = probe.force(u, t);
    double[] potential = probe.potential(u, t);
    // The force is what is left of ω²(0) u − g, and has the rounding of those.
    double scale = largest(force) + 1e-7 * probe.massSquared() * largest(u);
    boolean definedSomewhere = Arrays.stream(potential).anyMatch(Double::isFinite);
    PotentialCheck worst = new PotentialCheck(0, 0, 0);
    double worstResidual = 0;
    for (int i = 0; i < u.length; i++) {
      if (!Double.isFinite(force[i]) || (definedSomewhere && !Double.isFinite(potential[i]))) {
        continue;
      }
      Residual residual = new Residual(probe, i, t);
      double deviation = deviation(residual, u[i], reach, scale);
      double size = deviation > TOLERANCE ? residual.leastBeside(u[i], WIDEST * reach) : 0;
      if (size > worstResidual || (size == worstResidual && deviation > worst.deviation)) {
        worst = new PotentialCheck(i, deviation, 0);
        worstResidual = size;
      }
    }
    if (worst.deviation <= TOLERANCE) {
      return worst;
    }
    double rounding = new Residual(probe, worst.entry, t).rounding(u[worst.entry], WIDEST * reach);
    return worstResidual <= ROUNDINGS * rounding
        ? new PotentialCheck(worst.entry, 0, rounding / reach / scale)
        : worst;
  }

  private static double deviation(Residual residual, double u, double reach, double scale) {
    double best = Double.POSITIVE_INFINITY;
    double width = WIDEST * reach;
    for (int n = 0; n < WIDTHS && best > TOLERANCE && u + width != u; n++) {
      double size = residual.leastBeside(u, width);
      best = Math.min(best, size < Double.MIN_NORMAL ? 0 : size / width / scale);
      width /= NARROWING;
    }
    return best;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }
}
