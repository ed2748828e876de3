package dev.breather.runner.solution;

import java.util.Locale;

/** What became of a cell. */
public enum Status {
  OK,
  BLEW_UP,
  FAILED,
  /** The reference's own error, or rounding, hides the cell's. */
  FLOOR;

  /** The name in errors.csv. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
