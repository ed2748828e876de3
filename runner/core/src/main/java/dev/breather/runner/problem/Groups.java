package dev.breather.runner.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Sorts things into groups, in the order in which they first appear. */
public final class Groups {
  private Groups() {}

  public static <T> List<List<T>> of(List<T> items, Function<T, Object> key) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    items.forEach(
        item -> groups.computeIfAbsent(key.apply(item), same -> new ArrayList<>()).add(item));
    return List.copyOf(groups.values());
  }
}
