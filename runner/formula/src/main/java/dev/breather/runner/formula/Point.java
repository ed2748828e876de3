package dev.breather.runner.formula;

import java.util.Arrays;

/** Values for the variables of a formula. It is reused from one grid point to the next. */
public final class Point {
  private double[] values = new double[Variable.U.slot() + 1];

  public void set(Variable variable, double value) {
    if (variable.slot() >= values.length) {
      values = Arrays.copyOf(values, variable.slot() + 1);
    }
    values[variable.slot()] = value;
  }

  /** 0 until it is set. */
  public double get(Variable variable) {
    return variable.slot() < values.length ? values[variable.slot()] : 0;
  }
}
