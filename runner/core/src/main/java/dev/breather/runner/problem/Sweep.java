package dev.breather.runner.problem;

import java.util.List;

/**
 * A key that the config gives several values.
 *
 * @param values as the user wrote them; those of a range are rounded for tables
 * @param exact the same with all their digits
 */
public record Sweep(String key, List<String> values, List<String> exact, Sweep.Role role) {
  /** What a swept parameter has to do with the options of methods. */
  public enum Role {
    PLAIN,
    /** It changes only an option of the cells' method, whose name therefore shows it. */
    OPTION,
    /** It changes an option of the method or of the reference, and what the name does not show. */
    OPTION_AND_MORE
  }

  public Sweep with(Role other) {
    return new Sweep(key, values, exact, other);
  }

  /** The key as tables show it: a parameter goes by its own name. */
  public String name() {
    return key.startsWith("parameters.") ? key.substring("parameters.".length()) : key;
  }
}
