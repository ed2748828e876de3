package dev.breather.runner.formula;

/** Values for the variables of a formula. It is reused from one grid point to the next. */
public final class Point {
  private final double[] values = new double[Variable.values().length];

  @SuppressWarnings("EnumOrdinal") // An index that is never stored.
  public void set(Variable variable, double value) {
    values[variable.ordinal()] = value;
  }

  @SuppressWarnings("EnumOrdinal")
  public double get(Variable variable) {
    return values[variable.ordinal()];
  }
}
