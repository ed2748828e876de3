package dev.breather.runner.analysis;

import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The values of a field at which the force has a corner, a jump or a narrow bump. Steps can pass
 * one by without feeling it, and then agree with each other however wrong they are.
 */
public final class Contacts {
  private static final int PLACES = 1024;
  private static final int POINTS = 6;
  private static final double[] TIMES = {0.37, 0.09, 0.83};

  /** A bump is narrow below this share of the reach. */
  private static final double NARROW = 1.0 / 16;

  /** A corner or a jump has the width 0. */
  private record Contact(DoubleUnaryOperator force, double place, double width) {}

  private final Problem problem;
  private final Probe probe;
  private final NaturalScales scales;
  private final boolean isSameEverywhere;
  private final boolean isSteady;
  private final double clockRate;
  private final boolean any;

  Contacts(Dynamics dynamics, NaturalScales scales) {
    this.scales = scales;
    problem = dynamics.problem();
    probe = new Probe(dynamics, dynamics.initial().values());
    isSteady = dynamics.ownModel().isAutonomous();
    isSameEverywhere = dynamics.ownModel().isHomogeneous() && problem.fields().size() == 1;
    clockRate = dynamics.clockRate();
    any =
        IntStream.range(0, problem.fields().size())
            .anyMatch(
                field ->
                    !within(
                            field,
                            new Interval(
                                scales.levels().get(field) - 2.9 * scales.reach(),
                                scales.levels().get(field) + 3.1 * scales.reach()))
                        .isEmpty());
  }

  /** Whether there is any near the data. */
  public boolean exist() {
    return any;
  }

  private synchronized List<Contact> within(int field, Interval range) {
    List<Contact> found = new ArrayList<>();
    Random random = new Random(5);
    double[] places =
        IntStream.rangeClosed(0, PLACES)
            .mapToDouble(
                i ->
                    range.at(
                        i % PLACES == 0
                            ? i / (double) PLACES
                            : (i + random.nextDouble() - 0.5) / PLACES))
            .toArray();
    for (int entry :
        probe.entriesOf(field, problem.fields().size(), isSameEverywhere ? 1 : POINTS)) {
      for (int i = 0; i < (isSteady ? 1 : TIMES.length); i++) {
        double t = problem.start() + TIMES[i] * problem.span();
        DoubleUnaryOperator force =
            u -> {
              double value = probe.force(entry, u, t);
              return Double.isFinite(value) ? value : 0;
            };
        // A force that the flow takes whole leaves only rounding, which is no bump beside the
        // linear part.
        double linear = probe.massSquared() + scales.frequency() * scales.frequency();
        for (SmoothPieces.Piece piece :
            SmoothPieces.of(u -> force.applyAsDouble(u) + 1.3 * linear * u, places)) {
          if (piece.closesAtSwitch() && piece.end() < range.upper()) {
            found.add(new Contact(force, piece.end(), 0));
          }
          if (piece.scale() < NARROW * scales.reach()
              && !piece.closesAtSwitch()
              && !piece.opensAtSwitch()) {
            found.add(new Contact(force, (piece.start() + piece.end()) / 2, piece.scale()));
          }
        }
      }
    }
    return found;
  }

  /**
   * The largest change of velocity that a run could have missed, in the equation's own clock.
   *
   * @param seen the values that the field takes at some of the run's steps
   * @param reached gives those that it takes in continuous time
   * @param speed the largest |u_t|
   * @param gap the longest time between two evaluations of the force
   */
  public synchronized double missed(
      int field, Interval seen, Supplier<Interval> reached, double speed, double gap) {
    double margin = seen.length() + scales.reach();
    List<Contact> unfelt =
        within(field, new Interval(seen.lower() - margin, seen.upper() + margin)).stream()
            .filter(
                contact ->
                    contact.width > 0
                        ? speed * gap > contact.width
                        : !(isSameEverywhere
                            && isSteady
                            && contact.place > seen.lower()
                            && contact.place < seen.upper()))
            .toList();
    Interval range = unfelt.isEmpty() ? seen : reached.get();
    double acceleration =
        scales.frequency()
            * clockRate
            * Math.max(speed, scales.frequency() * clockRate * scales.reach());
    double largest = 0;
    for (Contact contact : unfelt) {
      double depth = Math.min(range.upper() - contact.place, contact.place - range.lower());
      // A turning point can reach this far between two evaluations, and a passage the other way.
      double way = Math.min(depth, contact.width == 0 ? acceleration * gap * gap / 8 : speed * gap);
      if (way > 1e-12 * (Math.abs(contact.place) + scales.reach())) {
        double duration =
            Math.min(
                gap,
                contact.width == 0 ? Math.sqrt(8 * way / acceleration) : 3 * contact.width / speed);
        DoubleUnaryOperator force = contact.force;
        largest =
            Math.max(
                largest,
                clockRate
                    * duration
                    * Math.abs(
                        force.applyAsDouble(contact.place + way)
                            - 2 * force.applyAsDouble(contact.place)
                            + force.applyAsDouble(contact.place - way)));
      }
    }
    return largest;
  }
}
