package dev.breather.runner.config;

import java.util.List;

/**
 * One key with its values, still as text.
 *
 * @param place the file and line, or the option, that gave it
 */
record Setting(String key, List<String> values, String place) {
  Setting withKey(String other) {
    return new Setting(other, values, place);
  }
}
