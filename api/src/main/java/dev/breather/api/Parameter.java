package dev.breather.api;

import java.util.OptionalDouble;

/** A number that an equation reads from the config. */
public final class Parameter {
  private final String name;
  private final String description;
  private final OptionalDouble defaultValue;
  private final boolean positive;

  private Parameter(
      String name, String description, OptionalDouble defaultValue, boolean positive) {
    this.name = name;
    this.description = description;
    this.defaultValue = defaultValue;
    this.positive = positive;
  }

  /** A parameter that every config must give, and that may be any finite number. */
  public static Parameter of(String name, String description) {
    return new Parameter(name, description, OptionalDouble.empty(), false);
  }

  /** This parameter, with a value for configs that leave it out. */
  public Parameter withDefault(double value) {
    return new Parameter(name, description, OptionalDouble.of(value), positive);
  }

  /** This parameter, restricted to values above 0. */
  public Parameter positive() {
    return new Parameter(name, description, defaultValue, true);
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
}
