package dev.breather.runner.simulation;

import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds where a simulation's first NaN came from: from overflow, from a force that is undefined, or
 * from the method itself. It looks at one entry of each field, since a transform spreads a NaN or a
 * huge number over all of them.
 */
final class NanTracer {
  /** Growth by this factor counts as a blow-up, even if the numbers are still finite. */
  private static final double RUNAWAY = 1e15;

  /** The size of a field that is driven from rest is not known beforehand, in any units. */
  private static final double ANY_SIZE = 1e25;

  private final Dynamics dynamics;
  private final int fields;
  private final int fieldSize;
  private double runawaySize;
  private boolean scaled;

  /** In the equation's own clock. It gives a rate the units of a field. */
  private final double span;

  private boolean traced;
  private boolean overflowed;
  private String undefinedPlace = "";

  /** From the initial state. */
  NanTracer(Dynamics dynamics, double[] q, double[] p) {
    this.dynamics = dynamics;
    fields = dynamics.problem().fields().size();
    fieldSize = q.length / fields;
    span = Math.abs(dynamics.problem().span()) * dynamics.clockRate();
    scaled = !dynamics.model().isAutonomous() || dynamics.problem().isLifted() || size(q, p) == 0;
    runawaySize = RUNAWAY * Math.max(scaled ? ANY_SIZE : 0, size(q, p));
  }

  /** Tiny data may grow to the size at which the force bends. That is sought once it matters. */
  private boolean isRunaway(double size) {
    if (size >= runawaySize && !scaled) {
      scaled = true;
      runawaySize =
          RUNAWAY
              * DoubleStream.iterate(runawaySize / RUNAWAY, level -> 4 * level)
                  .takeWhile(level -> level < ANY_SIZE)
                  .filter(this::bends)
                  .findFirst()
                  .orElse(Math.max(1, runawaySize / RUNAWAY));
    }
    return size >= runawaySize;
  }

  private boolean bends(double level) {
    double[] g =
        DoubleStream.of(0, level, 2 * level)
            .map(
                value -> {
                  double[] u = new double[dynamics.forcePoints()];
                  Arrays.fill(u, value);
                  dynamics.model().force(u, 0, u.length, dynamics.problem().start());
                  return Arrays.stream(u).sum() / u.length - dynamics.massSquared() * value;
                })
            .toArray();
    return Math.abs(g[2] - 2 * g[1] + g[0])
        > Math.abs(g[1] - g[0]) / 10 + 1e-9 * (Math.abs(g[0]) + dynamics.massSquared() * level);
  }

  /** Two sums, since one would wait for itself. */
  private double size(double[] q, double[] p) {
    double positions = 0;
    double rates = 0;
    for (int k = 0; k < q.length; k++) {
      positions += Math.abs(q[k]);
      rates += Math.abs(p[k]);
    }
    return positions + span * rates;
  }

  /** Whether a state has neither blown up nor become NaN. */
  boolean isSound(double[] q, double[] p) {
    double size = size(q, p);
    return !Double.isNaN(size) && !isRunaway(size);
  }

  /** Takes the coefficients that the method gave, and those of the force or its derivative. */
  void seeCoefficients(double[] given, double[] found, double userTime) {
    for (int k = 0; k < found.length; k += fieldSize) {
      overflowed |= isRunaway(Math.abs(given[k]));
      if (!traced && !Double.isFinite(found[k])) {
        overflowed |= hasRunAway(given);
        trace(dynamics.valuesForModel(given, new double[given.length]), userTime);
      }
    }
  }

  /** The same at the points of the force, where a NaN stays in its place. */
  void seeValues(double[] given, double[] found, double userTime) {
    overflowed |= isRunaway(Math.abs(given[0]));
    for (int j = 0; j < found.length && !traced; j++) {
      if (!Double.isFinite(found[j])) {
        trace(given, userTime);
      }
    }
  }

  private boolean hasRunAway(double[] numbers) {
    return Arrays.stream(numbers).anyMatch(number -> isRunaway(Math.abs(number)));
  }

  private void trace(double[] u, double userTime) {
    traced = true;
    if (Arrays.stream(u).anyMatch(Double::isNaN)) {
      return;
    }
    double[] g = u.clone();
    dynamics.model().force(g, 0, g.length, userTime);
    boolean huge =
        DoubleStream.concat(Arrays.stream(u), Arrays.stream(g).map(force -> force * span * span))
            .anyMatch(value -> isRunaway(Math.abs(value) / RUNAWAY));
    OptionalInt place = IntStream.range(0, g.length).filter(j -> Double.isNaN(g[j])).findFirst();
    if (huge || place.isEmpty()) {
      overflowed = true;
      return;
    }
    double[] whole = u.clone();
    dynamics.forceMesh().lift().values().add(1, whole, 0, whole.length, userTime);
    int points = u.length / fields;
    StringJoiner all = new StringJoiner(", ");
    for (int field = 0; field < fields; field++) {
      double value = whole[field * points + place.getAsInt() % points];
      all.add(dynamics.problem().fields().get(field).name() + " = " + Numbers.brief(value));
    }
    undefinedPlace = all.toString();
  }

  /**
   * The fields where the force was found undefined, as in "a = 1, b = -0.3", or an empty string.
   */
  String undefinedPlace() {
    return undefinedPlace;
  }

  /** For a state that is not sound: whether it became so by growing. */
  boolean hasGrown(double[] q, double[] p) {
    return overflowed
        || !Double.isNaN(size(q, p))
        || hasRunAway(q)
        || Arrays.stream(p).anyMatch(rate -> isRunaway(span * Math.abs(rate)));
  }
}
