package dev.breather.api;

import java.util.OptionalDouble;

/** A number that an equation reads from the config, or an option of an integrator. */
public final class Parameter {
  private final String name;
  private final String description;
  private final OptionalDouble defaultValue;
  private final boolean positive;
  private final int lowest;
  private final int highest;

  private Parameter(
      String name,
      String description,
      OptionalDouble defaultValue,
      boolean positive,
      int lowest,
      int highest) {
    this.lowest = lowest;
    this.highest = highest;
    this.name = name;
    this.description = description;
    this.defaultValue = defaultValue;
    this.positive = positive;
  }

  /** A parameter that every config must give, and that may be any finite number. */
  public static Parameter of(String name, String description) {
    return new Parameter(name, description, OptionalDouble.empty(), false, 1, 0);
  }

  /** This parameter, with a value for configs that leave it out. */
  public Parameter withDefault(double value) {
    return new Parameter(name, description, OptionalDouble.of(value), positive, lowest, highest);
  }

  /** This parameter, restricted to values above 0. */
  public Parameter positive() {
    return new Parameter(name, description, defaultValue, true, lowest, highest);
  }

  /** The name under {@code parameters} and in formulas. */
  public String name() {
    return name;
  }

  /** A few words for {@code breather list}. */
  public String description() {
    return description;
  }

  /** The value for configs that leave it out. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }

  /** Whether values must be above 0. */
  public boolean isPositive() {
    return positive;
  }

  /** This parameter, restricted to the whole numbers from {@code from} to {@code to}. */
  public Parameter whole(int from, int to) {
    if (from > to) {
      throw new IllegalArgumentException("no whole number lies from " + from + " to " + to);
    }
    return new Parameter(name, description, defaultValue, positive, from, to);
  }

  /** Whether values must be whole numbers from {@link #lowest()} to {@link #highest()}. */
  public boolean isWhole() {
    return lowest <= highest;
  }

  /** The least value of a {@link #isWhole() whole} parameter. */
  public int lowest() {
    return lowest;
  }

  /** Its greatest value. */
  public int highest() {
    return highest;
  }
}
