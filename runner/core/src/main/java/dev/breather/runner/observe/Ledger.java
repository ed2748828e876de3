package dev.breather.runner.observe;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The balances of a run, from its start on. It is empty if the problem keeps its energy, or has
 * none.
 */
public record Ledger(List<Balance> entries) {
  /** Beyond this share of its scale, an energy has strayed. */
  static final double MAX_DRIFT = 0.1;

  public static final Ledger NONE = new Ledger(List.of());

  /** That of a run which a Breather without budgets began. */
  public static final Ledger UNKNOWN =
      new Ledger(
          List.of(new Balance(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, 0)));

  /** A doubt below this share of the scale is rounding. */
  private static final double ROUNDING = 1e-13;

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public Balance last() {
    return entries.get(entries.size() - 1);
  }

  /** One for the whole run, since an energy that starts at 0 is no measure of its first steps. */
  public double scale() {
    return entries.stream().mapToDouble(Balance::scale).filter(scale -> scale > 0).max().orElse(1);
  }

  /** The work at the end, or NaN if not even its sign is known. */
  public double work() {
    return last().doubt() > Math.max(Math.abs(last().work()), ROUNDING * scale())
        ? Double.NaN
        : last().work();
  }

  /** The relative doubt at the end. */
  public double doubt() {
    return last().doubt() / scale();
  }

  /**
   * The relative residuals that the quadrature resolves. There are none if its doubt at the end
   * could hide a larger one.
   */
  public List<Sample> drift() {
    double scale = scale();
    List<Sample> drift =
        entries.stream()
            .skip(1)
            .filter(entry -> entry.isResolved(ROUNDING * scale))
            .map(entry -> new Sample(entry.time(), Math.abs(entry.residual()) / scale))
            .toList();
    return drift.stream().anyMatch(sample -> doubt() <= Math.max(sample.value() / 2, ROUNDING))
        ? drift
        : List.of();
  }

  /** The largest of those, or NaN. */
  public double largestDrift() {
    return drift().stream().mapToDouble(Sample::value).max().orElse(Double.NaN);
  }

  /** The balance that is furthest out, of those that are far out beyond doubt. */
  public Optional<Balance> strayed() {
    double scale = scale();
    return entries.stream()
        .filter(
            entry ->
                entry.isResolved(0)
                    && Math.abs(entry.residual()) - entry.doubt()
                        > MAX_DRIFT * Math.max(scale, entry.motion()))
        .max(Comparator.comparingDouble(entry -> Math.abs(entry.residual())));
  }

  /** How well the budget closes, in words. */
  public String verdict() {
    if (!Double.isNaN(largestDrift())) {
      return "off by "
          + Numbers.scientific(largestDrift())
          + " of "
          + Numbers.significant(scale(), 4);
    }
    if (!Double.isFinite(doubt() + last().residual())) {
      return "not known";
    }
    return "not resolved: the steps give the work only to "
        + Numbers.scientific(doubt())
        + " of "
        + Numbers.significant(scale(), 4);
  }

  public void write(Encoder out) throws IOException {
    out.whole(entries.size());
    for (Balance entry : entries) {
      for (double number :
          new double[] {
            entry.time(),
            entry.energy(),
            entry.work(),
            entry.residual(),
            entry.doubt(),
            entry.scale(),
            entry.motion()
          }) {
        out.number(number);
      }
    }
  }

  public static Ledger read(Decoder in) throws IOException {
    List<Balance> entries = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      entries.add(
          new Balance(
              in.number(),
              in.number(),
              in.number(),
              in.number(),
              in.number(),
              in.number(),
              in.number()));
    }
    return new Ledger(entries);
  }
}
