package dev.breather.runner.scan;

import dev.breather.runner.problem.Cell;
import java.util.Locale;

/**
 * A value at which the condition of a search changes.
 *
 * @param cell the later of the two listed cells around it
 * @param error NaN if it is not known
 */
public record Edge(
    Cell cell, double value, double error, boolean holdsAbove, Edge.Verdict verdict) {
  /** How far it is known. */
  public enum Verdict {
    OK(""),
    UNCHECKED("it was not checked"),
    CROWDED(
        "the condition changes several times there, and the error spans all changes that were"
            + " seen"),
    BLEW_UP("a cell in its gap blew up, so the gap is narrowed no further"),
    FAILED("a cell in its gap failed, so the gap is narrowed no further"),
    UNCONFIRMED(
        "more accurate runs do not agree on it; take smaller steps or more points, or list more"
            + " values");

    private final String remark;

    Verdict(String remark) {
      this.remark = remark;
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String remark() {
      return remark;
    }
  }
}
