package dev.breather.runner.formula;

import java.util.List;

/**
 * A name in a formula that varies within a run.
 *
 * @param slot its place in a {@link Point}
 */
public record Variable(String symbol, int slot) implements Comparable<Variable> {
  private static final int FIRST_INPUT = 4;

  public static final Variable X = new Variable("x", 0);
  public static final Variable Y = new Variable("y", 1);
  public static final Variable Z = new Variable("z", 2);
  public static final Variable T = new Variable("t", 3);
  public static final Variable U = input("u", 0);

  /** The wavenumber, in a formula that reads no field. */
  public static final Variable K = input("k", 0);

  private static final List<Variable> AXES = List.of(X, Y, Z);

  /** The coordinates of a box with this many axes. */
  public static List<Variable> axes(int dimensions) {
    return AXES.subList(0, dimensions);
  }

  /** One of the values that a caller hands to a formula, such as a field. They count from 0. */
  public static Variable input(String symbol, int index) {
    return new Variable(symbol, FIRST_INPUT + index);
  }

  /** Its number among the inputs; negative for the position and the time. */
  public int inputIndex() {
    return slot - FIRST_INPUT;
  }

  @Override
  public int compareTo(Variable other) {
    return Integer.compare(slot, other.slot);
  }
}
