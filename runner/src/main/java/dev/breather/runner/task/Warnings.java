package dev.breather.runner.task;

import dev.breather.runner.log.Log;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The warnings of one task: logged as they come, and kept for the report. */
final class Warnings {
  private final Set<String> given = new LinkedHashSet<>();

  synchronized void add(String warning) {
    if (given.add(warning)) {
      Log.warn(warning);
    }
  }

  /** After one warning about the data, more about the grid would only repeat it. */
  synchronized boolean concernGrid() {
    return given.stream()
        .anyMatch(
            warning ->
                warning.startsWith("points:")
                    || warning.startsWith("initial.")
                    || warning.startsWith("step:"));
  }

  synchronized List<String> all() {
    return List.copyOf(given);
  }
}
