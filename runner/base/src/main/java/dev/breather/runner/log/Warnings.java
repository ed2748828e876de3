package dev.breather.runner.log;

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

  public synchronized boolean has(Warning.Kind kind) {
    return given.stream().anyMatch(warning -> warning.kind() == kind);
  }

  /** After one warning about the data or the grid, more about the grid would only repeat it. */
  public boolean concernGrid() {
    return has(Warning.Kind.BOUNDARY) || has(Warning.Kind.GRID);
  }

  public synchronized List<String> texts() {
    return given.stream().map(Warning::text).toList();
  }
}
