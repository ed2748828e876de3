package dev.breather.runner.plugin;

import dev.breather.api.Parameter;

/** The values that a parameter or an option may take. */
public final class Ranges {
  private Ranges() {}

  public static boolean allows(Parameter parameter, double value) {
    return Double.isFinite(value)
        && (value > 0 || !parameter.isPositive())
        && (!parameter.isWhole()
            || (value == Math.rint(value)
                && value >= parameter.lowest()
                && value <= parameter.highest()));
  }

  /** As in "must be a whole number from 1 to 4". */
  public static String describe(Parameter parameter) {
    if (parameter.isWhole()) {
      return "a whole number from " + least(parameter) + " to " + parameter.highest();
    }
    return parameter.isPositive() ? "above 0" : "a finite number";
  }

  /** The least value of a whole parameter. */
  public static int least(Parameter parameter) {
    return parameter.isPositive() ? Math.max(1, parameter.lowest()) : parameter.lowest();
  }
}
