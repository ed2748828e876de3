package dev.breather.runner.config.syntax;

import java.util.List;

/**
 * One key with its values, still as text.
 *
 * @param place the file and line, or the option, that gave it
 * @param isBroken whether its fault has been recorded already, so that it is not missed as well
 */
public record Setting(String key, List<String> values, String place, boolean isBroken) {
  static Setting broken(String key, String place) {
    return new Setting(key, List.of(), place, true);
  }

  public Setting withKey(String other) {
    return new Setting(other, values, place, isBroken);
  }
}
