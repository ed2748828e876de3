package dev.breather.runner.error;

/** A wrong call, config or plugin. The command line exits with status 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message names the key, the value and the fix; several faults take a line each. */
  public InputException(String message) {
    super(message);
  }
}
