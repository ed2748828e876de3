package dev.breather.runner.formula;

import java.util.List;
import java.util.Locale;

/** The names in a formula that vary within a run. */
public enum Variable {
  X,
  Y,
  Z,
  T,
  U;

  private static final List<Variable> AXES = List.of(X, Y, Z);

  /** The coordinates of a box with this many axes. */
  public static List<Variable> axes(int dimensions) {
    return AXES.subList(0, dimensions);
  }

  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
