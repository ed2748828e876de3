package dev.breather.runner.problem;

import dev.breather.api.Grid;

/**
 * Random data just short of H^s × H^(s−1), which is added to the initial data. Papers cite a seed,
 * so the numbers that it gives must never change.
 *
 * @param regularity s
 * @param rateAmplitude that of u_t, where amplitude is that of u
 * @param cutoff the largest |μ| that gets a share; infinite if there is none
 */
public record Noise(
    double regularity, long seed, double amplitude, double rateAmplitude, double cutoff) {
  /** The increment of SplitMix64. */
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  /** A cutoff that is meant to be a wavenumber of the box includes it, however both are rounded. */
  private static final double SLACK = 1 + 1e-12;

  /**
   * The coefficient of a mode whose mean square is 1.
   *
   * @param field 0 for u and 1 for u_t; 2 and 3 for a second field, and so on
   * @param mode its number on each axis
   */
  public double coefficient(int field, int[] mode, double wavenumberSquared) {
    if (!reaches(Math.sqrt(wavenumberSquared))) {
      return 0;
    }
    double decay = regularity - field % 2 + mode.length / 2.0;
    return (field % 2 == 0 ? amplitude : rateAmplitude)
        * normal(field, mode)
        * StrictMath.pow(1 + wavenumberSquared, -decay / 2);
  }

  /** The wavenumber from which an axis of a grid holds no random data. */
  public static double limit(Discretization discretization, Grid grid, int axis) {
    return 2
        * Math.PI
        / (discretization.space(axis).provider().pointsPerWavelength() * grid.axis(axis).spacing());
  }

  public boolean reaches(double wavenumber) {
    return wavenumber <= cutoff * SLACK;
  }

  /** ξ, by Box and Muller's formula from a hash of the seed, the field and the mode. */
  public double normal(int field, int... mode) {
    long hash = mix(mix(seed) ^ field);
    for (int number : mode) {
      hash = mix(hash ^ number);
    }
    return Math.sqrt(-2 * StrictMath.log(uniform(hash)))
        * StrictMath.cos(2 * Math.PI * uniform(mix(hash)));
  }

  /** In (0, 1]. */
  private static double uniform(long bits) {
    return (double) ((bits >>> 11) + 1) * 0x1p-53;
  }

  private static long mix(long state) {
    long z = state + GOLDEN;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
