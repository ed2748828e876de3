package dev.breather.runner.log;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The warnings of one task: logged as they come, and kept for the report. */
public final class Warnings {
  private final Set<Warning> given = new LinkedHashSet<>();

  public synchronized void add(Warning warning) {
    if (given.add(warning)) {
      Log.warn(warning.text());
    }
  }

  /**
   * After one warning about the data, the grid or the step, more about the grid would only repeat
   * it.
   */
  public synchronized boolean concernGrid() {
    Set<Warning.Kind> causes =
        EnumSet.of(Warning.Kind.BOUNDARY, Warning.Kind.GRID, Warning.Kind.STEP);
    return given.stream().map(Warning::kind).anyMatch(causes::contains);
  }

  public synchronized List<String> texts() {
    return given.stream().map(Warning::text).toList();
  }
}
