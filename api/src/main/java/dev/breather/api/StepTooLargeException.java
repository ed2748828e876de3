package dev.breather.api;

/**
 * What a {@link Stepper} throws when it cannot take its step, as when an iteration does not
 * converge. The run fails with the advice to take a smaller step, and a search for a tolerance
 * takes one.
 */
public final class StepTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reason is a clause such as "the iteration did not converge". */
  public StepTooLargeException(String reason) {
    super(reason);
  }
}
