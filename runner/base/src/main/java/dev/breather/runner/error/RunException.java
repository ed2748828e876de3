package dev.breather.runner.error;

/** A run that began and could not be finished. The command line exits with status 1. */
public final class RunException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message says what happened and what was kept. */
  public RunException(String message) {
    super(message);
  }

  /** The message says what happened and what was kept. */
  public RunException(String message, Throwable cause) {
    super(message, cause);
  }
}
