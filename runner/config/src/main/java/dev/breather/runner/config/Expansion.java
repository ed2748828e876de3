package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A config with its ranges written out, and its sweeps.
 *
 * @param cells how many combinations there are; 0 if they are too many
 */
record Expansion(Settings settings, List<Sweep> sweeps, int cells) {
  private static final int MAX_CELLS = 20_000;

  private record Item(String text, Optional<Progression> range) {
    double count() {
      return range.map(Progression::count).orElse(1.0);
    }
  }

  /** Counts the cells first, so that a huge range is never written out. */
  static Expansion of(Settings written, RangeReader ranges) {
    Map<Setting, List<Item>> items = new LinkedHashMap<>();
    double cells = 1;
    for (Setting setting : written.all()) {
      Optional<List<Item>> read =
          written.faults().attempt(() -> items(setting, ranges, written.faults()));
      items.put(
          read.isPresent() ? setting : new Setting(setting.key(), List.of(), setting.place(), true),
          read.orElse(List.of()));
      cells *= Math.max(1, read.orElse(List.of()).stream().mapToDouble(Item::count).sum());
    }
    if (cells > MAX_CELLS) {
      written.fault("the lists make " + tooMany(cells) + "; shorten them, or split the study");
      return new Expansion(written, List.of(), 0);
    }
    List<Setting> expanded = new ArrayList<>();
    List<Sweep> sweeps = new ArrayList<>();
    items.forEach(
        (setting, list) -> {
          Sweep sweep = sweep(setting.key(), list);
          expanded.add(
              new Setting(setting.key(), sweep.exact(), setting.place(), setting.isBroken()));
          if (sweep.values().size() > 1) {
            sweeps.add(sweep);
          }
        });
    return new Expansion(written.with(expanded), sweeps, (int) cells);
  }

  private static List<Item> items(Setting setting, RangeReader ranges, Faults faults) {
    List<Item> items = new ArrayList<>();
    for (String text : setting.values()) {
      Item item = new Item(text, ranges.read(setting, text));
      if (item.count() > MAX_CELLS) {
        throw new Value(setting.key(), text, setting.place(), faults)
            .fault("makes " + tooMany(item.count()) + "; take fewer values, or split the study");
      }
      items.add(item);
    }
    return items;
  }

  private static String tooMany(double cells) {
    return Numbers.brief(cells) + " cells, above the limit of " + MAX_CELLS;
  }

  private static Sweep sweep(String key, List<Item> items) {
    List<String> labels = new ArrayList<>();
    List<String> exact = new ArrayList<>();
    for (Item item : items) {
      if (item.range.isPresent()) {
        List<Double> values = item.range.get().values();
        labels.addAll(Progression.labels(values));
        values.forEach(value -> exact.add(Numbers.full(value)));
      } else {
        labels.add(item.text);
        exact.add(item.text);
      }
    }
    return new Sweep(key, List.copyOf(labels), List.copyOf(exact), Sweep.Role.PLAIN);
  }
}
