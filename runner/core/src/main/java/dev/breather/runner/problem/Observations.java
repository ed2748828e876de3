package dev.breather.runner.problem;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.formula.Observable;
import dev.breather.runner.formula.Reduction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a config asks to have sampled and measured.
 *
 * @param byName in the config's order
 * @param interval the time between samples, if the config gives one
 * @param shown the formulas that a run only draws, so that no stored result depends on them
 */
public record Observations(
    Map<String, Observable> byName,
    OptionalDouble interval,
    Measures measures,
    Map<String, Formula> shown) {
  public static final Observations NONE =
      new Observations(Map.of(), OptionalDouble.empty(), Measures.NONE, Map.of());

  /** What comes before a name in its key. */
  public static final String PREFIX = "observe.";

  public static final String SHOW = "show.";

  /** Whether nothing is sampled. */
  public boolean isEmpty() {
    return byName.isEmpty();
  }

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** What decides the samples, by the config's keys, in a spelling that never changes. */
  public Map<String, String> canonical() {
    Map<String, String> entries = new LinkedHashMap<>();
    byName.forEach((name, observable) -> entries.put(PREFIX + name, observable.canonical()));
    if (byName.size() > 1) {
      entries.put("the list under observe", String.join(" ", names()));
    }
    interval.ifPresent(time -> entries.put("output.sample", Double.toHexString(time)));
    return entries;
  }

  Observations onlyShown() {
    return new Observations(Map.of(), OptionalDouble.empty(), Measures.NONE, shown);
  }

  public Observations withoutMeasures() {
    return new Observations(byName, interval, Measures.NONE, shown);
  }

  /** The fewest points on an axis that hold the wavenumbers of all mode energies. */
  public int fewestPoints(int axis, Interval side) {
    double wavenumber =
        Stream.concat(
                byName.values().stream().flatMap(observable -> observable.reductions().stream()),
                measures.reductions().stream())
            .filter(reduction -> reduction.kind() == Reduction.Kind.MODE_ENERGY)
            .mapToDouble(reduction -> Math.abs(reduction.arguments().get(axis).value().orElse(0)))
            .max()
            .orElse(0);
    return 2 + (int) Math.min(1 << 20, wavenumber * side.length() / Math.PI * 1.1);
  }
}
