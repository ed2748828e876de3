package dev.breather.runner.accuracy;

/**
 * Why more accuracy cannot be had.
 *
 * @param text the cause, and the remedy where there is one
 */
record Obstacle(Kind kind, String text) {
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
