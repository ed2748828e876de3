package dev.breather.runner.config.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One key with its values, still as text.
 *
 * @param place the file and line, or the option, that gave it
 * @param isBroken whether its fault has been recorded already, so that it is not missed as well
 */
public record Setting(String key, List<String> values, String place, boolean isBroken) {
  /** With the values that are read, or broken if reading them records a fault. */
  static Setting read(String key, String place, Faults faults, Supplier<List<String>> reader) {
    Optional<List<String>> values = faults.attempt(reader);
    return new Setting(key, values.orElse(List.of()), place, values.isEmpty());
  }

  public Setting withKey(String other) {
    return new Setting(other, values, place, isBroken);
  }
}
