package dev.breather.runner.observe;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Brent's search for the largest value of a function between two places. */
final class BrentSearch {
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  /** As a share of the bracket. The value is then right to about its square. */
  private static final double PRECISION = 1e-7;

  private static final int MAX_TRIES = 60;

  private double lower;
  private double upper;

  /** The three best places so far, best first, and their values. */
  private final double[] places = new double[3];

  private final double[] values = new double[3];

  /** Starts a search between two places. */
  void between(double from, double atFrom, double to, double atTo) {
    lower = from;
    upper = to;
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    rank(from, atFrom);
    rank(to, atTo);
  }

  /** Goes on from a place inside, whose value is no less than those at the ends. */
  double climb(double start, double atStart, DoubleUnaryOperator function) {
    rank(start, atStart);
    double least = PRECISION * (upper - lower);
    double step = upper - lower;
    double earlier = step;
    for (int i = 0; i < MAX_TRIES && upper - lower > 4 * least && values[0] > values[2]; i++) {
      double best = places[0];
      double room = best - lower > upper - best ? lower - best : upper - best;
      double move = vertex();
      boolean trusted =
          Math.abs(move) < Math.abs(earlier) / 2 && best + move > lower && best + move < upper;
      if (trusted && Math.abs(move) < least && i > 2) {
        break;
      }
      earlier = trusted ? step : room;
      step = trusted ? move : GOLDEN * room;
      // A parabola through distant places may have its vertex here by chance.
      double next = best + (Math.abs(step) < least ? room / 100 : step);
      double value = function.applyAsDouble(next);
      double end = value >= values[0] ? best : next;
      if ((value >= values[0]) == (next > best)) {
        lower = end;
      } else {
        upper = end;
      }
      rank(next, value);
    }
    return values[0];
  }

  /** The way from the best place to the vertex of the parabola through all three. */
  private double vertex() {
    double second = places[1] - places[0];
    double third = places[2] - places[0];
    double a = second * (values[2] - values[0]);
    double b = third * (values[1] - values[0]);
    return (second * a - third * b) / (2 * (a - b));
  }

  private void rank(double place, double value) {
    for (int i = 2; i >= 0 && value >= values[i]; i--) {
      if (i < 2) {
        places[i + 1] = places[i];
        values[i + 1] = values[i];
      }
      places[i] = place;
      values[i] = value;
    }
  }
}
