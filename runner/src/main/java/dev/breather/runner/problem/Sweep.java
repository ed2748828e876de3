package dev.breather.runner.problem;

import java.util.List;

/** A key that the config gives several values, as the user wrote them. */
public record Sweep(String key, List<String> values) {
  /** The key as tables show it: a parameter goes by its own name. */
  public String name() {
    return key.startsWith("parameters.") ? key.substring("parameters.".length()) : key;
  }
}
