package dev.breather.runner.simulation;

/** How a solve ended. */
public sealed interface Ending {

  /** What happened and when, or an empty string. */
  String cause();

  /** It reached the end. */
  record Finished() implements Ending {
    @Override
    public String cause() {
      return "";
    }
  }

  /** The solution grew without bound. */
  record BlewUp(String cause) implements Ending {}

  /** The solution reached values at which the force has none. */
  record ForceUndefined(String cause) implements Ending {}

  /** The method gave up, and may do better with a smaller step. */
  record StepRefused(String cause) implements Ending {}

  /** The method made NaN of numbers that were in order. */
  record NotANumber(String cause) implements Ending {}

  /**
   * A plugin threw, or could not work with this cell. The cause may pass, so it is never stored.
   */
  record Threw(String cause) implements Ending {}

  /** No step meets the tolerance. */
  record OutOfReach(String cause) implements Ending {}

  /** Whether it tells something of the solution, and is no failure to find one. */
  default boolean isResult() {
    return this instanceof Finished || this instanceof BlewUp || this instanceof ForceUndefined;
  }

  /** The cause, with the remedy where that is certain. */
  default String complaint() {
    return this instanceof StepRefused ? cause() + "; take a smaller step" : cause();
  }
}
