package dev.breather.integrators.averaging;

import dev.breather.api.Envelope;
import dev.breather.api.Oscillators;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Spreads a z over the phases so that V(t, θ) varies slowly in t. Any V with V(0) = z would solve
 * the problem, but with fast wobbles.
 */
final class Preparation {
  /** Differences along the slow motion span this many radians of it. */
  private static final double NUDGE = 1e-3;

  private static final int SURE_LEVELS = 3;

  private final Oscillators system;
  private final PhaseForce force;
  private final double[] detuning;
  private final double carrier;

  /** For each level: its result, its slope, and the one row that it gives the level below. */
  private final Harmonics[] wobbles;

  private final Harmonics[] slopes;
  private final Harmonics[] nudged;
  private final Harmonics centre;
  private final Harmonics given;

  Preparation(Oscillators system, PhaseForce force, int phases, int order) {
    this.system = system;
    this.force = force;
    detuning = system.detuning();
    carrier = system.carrier();
    IntFunction<Harmonics[]> levels =
        rows ->
            Stream.generate(() -> new Harmonics(rows, system.size()))
                .limit(order)
                .toArray(Harmonics[]::new);
    wobbles = levels.apply(phases);
    slopes = levels.apply(phases);
    nudged = levels.apply(1);
    centre = new Harmonics(1, system.size());
    given = new Harmonics(1, system.size());
  }

  void write(double[] omega, double t, Harmonics out) {
    Envelope.of(system.q(), system.p(), omega, given.real[0], given.imaginary[0]);
    centre.set(given);
    int top = wobbles.length - 1;
    double earlier = Double.POSITIVE_INFINITY;
    for (int level = 1; level <= top; level++) {
      Harmonics change = nudged[0];
      change.set(centre);
      recentre(wobble(level, centre, t));
      change.add(0, -1, 0, centre, 0);
      // The series in 1/Ω is asymptotic, so it ends where it stops gaining.
      if (!(size(change, 0) < 2 * earlier) && size(change, 0) > NUDGE * size(given, 0)) {
        centre.add(0, 1, 0, change, 0);
        top = level - 1;
        break;
      }
      top = level >= SURE_LEVELS && !(size(change, 0) < earlier / 4) ? level : top;
      earlier = size(change, 0);
    }
    out.set(wobble(top, centre, t));
    recentre(out);
    out.set(1, centre, 0);
  }

  /** Rows that it never uses itself. */
  Harmonics spare() {
    return slopes[0];
  }

  /** Makes the centre what the wobble leaves of z at θ = 0. */
  private void recentre(Harmonics wobble) {
    centre.set(given);
    for (int row = 0; row < wobble.rows(); row++) {
      centre.add(0, -1, 0, wobble, row);
    }
  }

  /**
   * The harmonics other than 1 that go with the first harmonic w, to some order in 1/Ω. It is valid
   * until the next call at its level.
   */
  private Harmonics wobble(int level, Harmonics w, double t) {
    Harmonics out = wobbles[level];
    if (level == 0) {
      return out;
    }
    Harmonics slope = slopes[level];
    out.set(wobble(level - 1, w, t));
    out.set(1, w, 0);
    force.write(out, t, slope);
    for (int row = 0; row < out.rows(); row++) {
      for (int k = 0; k < detuning.length; k++) {
        slope.real[row][k] -= detuning[k] * out.imaginary[row][k];
        slope.imaginary[row][k] += detuning[k] * out.real[row][k];
      }
    }
    double nudge =
        NUDGE
            / Math.max(
                Math.min(carrier, size(slope, 1) / size(w, 0)),
                NUDGE * NUDGE / Math.abs(system.step()));
    for (int side = -1; side <= 1 && level > 1 && nudge > 0; side += 2) {
      nudged[level].set(w);
      nudged[level].add(0, side * nudge, 0, slope, 1);
      Harmonics beside = wobble(level - 1, nudged[level], t + side * nudge);
      for (int row = 0; row < out.rows(); row++) {
        slope.add(row, -side / (2 * nudge), 0, beside, row);
      }
    }
    for (int row = 0; row < out.rows(); row++) {
      out.clear(row);
      if (row != 1) {
        out.add(row, 0, -1 / ((out.harmonic(row) - 1) * carrier), slope, row);
      }
    }
    return out;
  }

  /** A largest value, since a sum would depend on the order of the oscillators. */
  private static double size(Harmonics rows, int row) {
    double largest = 0;
    for (int k = 0; k < rows.real[row].length; k++) {
      largest = Math.max(largest, Math.abs(rows.real[row][k]) + Math.abs(rows.imaginary[row][k]));
    }
    return largest;
  }
}
