package dev.breather.runner.observe;

import dev.breather.runner.simulation.Sample;
import java.util.Optional;

/**
 * What a run shows by itself of how hard it was. A number that is not known is NaN.
 *
 * @param drift the largest relative change of the energy, less any work
 * @param strayed where the energy was furthest from where it should be, if that is far
 * @param tail the largest share of the solution that the highest wavenumbers held, and when
 * @param size the largest energy of the waves alone
 * @param angle the step times the highest frequency
 */
public record Diagnostics(
    double drift, Optional<Balance> strayed, Sample tail, double size, double angle) {
  public static final Diagnostics UNKNOWN =
      new Diagnostics(
          Double.NaN, Optional.empty(), new Sample(Double.NaN, Double.NaN), Double.NaN, Double.NaN);

  /** Of a run that was watched for its energy alone. */
  public static Diagnostics of(EnergyHistory energy) {
    return new Diagnostics(
        energy.largestDrift(), Optional.empty(), UNKNOWN.tail, Double.NaN, Double.NaN);
  }
}
