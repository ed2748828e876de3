package dev.breather.runner.problem;

import dev.breather.runner.formula.Observable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a config asks to have sampled.
 *
 * @param byName in the config's order
 * @param interval the time between samples, if the config gives one
 */
public record Observations(Map<String, Observable> byName, OptionalDouble interval) {
  public static final Observations NONE = new Observations(Map.of(), OptionalDouble.empty());

  /** What comes before a name in its key. */
  public static final String PREFIX = "observe.";

  public boolean isEmpty() {
    return byName.isEmpty();
  }

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** By the config's keys, in a spelling that never changes. */
  public Map<String, String> canonical() {
    Map<String, String> entries = new LinkedHashMap<>();
    byName.forEach((name, observable) -> entries.put(PREFIX + name, observable.canonical()));
    if (byName.size() > 1) {
      entries.put("the list under observe", String.join(" ", names()));
    }
    interval.ifPresent(time -> entries.put("output.sample", Double.toHexString(time)));
    return entries;
  }
}
