package dev.breather.runner.accuracy;

import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.text.Numbers;

/** Ends the search for a tolerance. */
final class OutOfReach extends Exception {
  private static final long serialVersionUID = 1;

  private final String key;
  private final boolean ofGrid;

  /** For the tolerance of the fields. */
  OutOfReach(String reason) {
    this("", reason, false);
  }

  /** The name is that of a named tolerance, or empty. */
  OutOfReach(String name, String reason, boolean ofGrid) {
    super(reason);
    key = name;
    this.ofGrid = ofGrid;
  }

  static OutOfReach ofGrid(String reason) {
    return new OutOfReach("", reason, true);
  }

  /** Whether more points could mend it. */
  boolean isOfGrid() {
    return ofGrid;
  }

  String text(Tolerance tolerance) {
    String name =
        key.isEmpty() && Double.isInfinite(tolerance.limit())
            ? tolerance.named().keySet().iterator().next()
            : key;
    return (name.isEmpty() ? "tolerance" : Tolerance.PREFIX + name)
        + ": "
        + Numbers.brief(tolerance.named().getOrDefault(name, tolerance.limit()))
        + " is out of reach: "
        + getMessage();
  }
}
