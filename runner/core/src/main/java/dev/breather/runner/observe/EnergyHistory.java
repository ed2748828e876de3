package dev.breather.runner.observe;

import dev.breather.runner.simulation.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The energy along a run.
 *
 * @param samples from the start onwards; none if the equation has no energy
 * @param budget its balances, if it is not meant to stay as it is
 */
public record EnergyHistory(List<Sample> samples, Ledger budget) {
  public static final EnergyHistory NONE = new EnergyHistory(List.of(), Ledger.NONE);

  /** The energy at the start, or NaN. */
  public double start() {
    return samples.isEmpty() ? Double.NaN : samples.get(0).value();
  }

  /** The change since the start less any work, relative to the start unless that is 0. */
  public List<Sample> drift() {
    if (!budget.isEmpty()) {
      return budget.drift();
    }
    return samples.stream()
        .skip(1)
        .map(sample -> new Sample(sample.time(), drift(sample.value())))
        .toList();
  }

  /** The same for one value of an energy that should be conserved. */
  public double drift(double energy) {
    return Math.abs(energy - start()) / (start() == 0 ? 1 : Math.abs(start()));
  }

  /** NaN if none is known. */
  public double largestDrift() {
    return drift().stream().mapToDouble(Sample::value).max().orElse(Double.NaN);
  }

  /** Where it is furthest out, if that is far beside its start and the energy of the waves. */
  Optional<Balance> strayed(double motion) {
    if (!budget.isEmpty()) {
      return budget.strayed();
    }
    double scale = Math.max(Math.abs(start()), motion);
    return samples.stream()
        .map(at -> new Balance(at.time(), at.value(), 0, at.value() - start(), 0, scale, motion))
        .filter(balance -> Math.abs(balance.residual()) > Ledger.MAX_DRIFT * scale)
        .max(Comparator.comparingDouble(balance -> Math.abs(balance.residual())));
  }
}
