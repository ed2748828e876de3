package dev.breather.runner.accuracy;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.text.Numbers;

/**
 * Why more accuracy cannot be had.
 *
 * @param pattern the cause, and the remedy where there is one
 */
record Obstacle(Kind kind, String pattern, NormValues size) {
  /** Stands for the size in a pattern. */
  static final String SIZE = "{size}";

  Obstacle(Kind kind, String text) {
    this(kind, text, NormValues.UNKNOWN);
  }

  /** With its size in the cell's norm. */
  String text(Cell cell) {
    return pattern.replace(
        SIZE,
        Numbers.significant(cell.measured(size::in), 2)
            + " in the "
            + cell.measure().norm().key()
            + " norm");
  }

  /** The causes. */
  public enum Kind {
    ROUNDING,
    CHAOS,
    /** A run blew up or a plugin threw, however small the step. */
    NO_RESULT,
    /** Smaller steps gain nothing, for another reason than rounding or chaos. */
    STALL,
    /** Further runs would take too long, or too much memory. */
    WORK
  }
}
