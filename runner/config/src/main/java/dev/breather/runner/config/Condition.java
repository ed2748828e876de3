package dev.breather.runner.config;

import dev.breather.api.Wall;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Interval;
import java.util.Locale;

/**
 * One linear condition on one field: value·u + slope·u′ = right, at an end of an axis or between
 * its ends.
 *
 * @param right a formula in t and the other coordinates
 * @param source the key that gives it; for one that no key gives, what implies it
 * @param stated the text with its parameters filled in; empty if no key gives it
 * @param pace the |a| of ut + a·ux; NaN for the speed of the waves, and 0 if it has no ut
 */
record Condition(
    int axis,
    Interval side,
    Place place,
    Wall wall,
    Formula right,
    Value source,
    String stated,
    double pace) {

  /** One that lets no waves out. */
  Condition(
      int axis, Interval side, Place place, Wall wall, Formula right, Value source, String stated) {
    this(axis, side, place, wall, right, source, stated, 0);
  }

  /** Where it holds. */
  enum Place {
    LOWER,
    UPPER,
    /** The upper end less the lower, on a periodic axis. */
    JUMP;

    String key(int axis) {
      return Keys.BOUNDARY
          + Variable.axes(3).get(axis).symbol()
          + "."
          + name().toLowerCase(Locale.ROOT);
    }
  }

  Variable coordinate() {
    return Variable.axes(3).get(axis);
  }

  Faults.Recorded fault(String message) {
    return source.fault(message);
  }

  boolean isGiven() {
    return !stated.isEmpty();
  }

  /** Its left side, for a function. */
  Formula left(Formula u) {
    Formula sum = u.times(wall.value());
    if (wall.slope() != 0) {
      sum = u.derivative(coordinate()).times(wall.slope()).plus(sum);
    }
    return switch (place) {
      case LOWER -> sum.at(coordinate(), side.lower());
      case UPPER -> sum.at(coordinate(), side.upper());
      case JUMP -> sum.at(coordinate(), side.upper()).minus(sum.at(coordinate(), side.lower()));
    };
  }
}
