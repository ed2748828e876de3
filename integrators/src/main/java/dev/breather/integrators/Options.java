package dev.breather.integrators;

import dev.breather.api.Parameter;
import java.util.Map;

/** Reads the options of a family. */
final class Options {
  private Options() {}

  /** The runner has checked the value against the option's range. */
  static int whole(Parameter option, Map<String, Double> values) {
    return values.getOrDefault(option.name(), option.defaultValue().orElseThrow()).intValue();
  }
}
