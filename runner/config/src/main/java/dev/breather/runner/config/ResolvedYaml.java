package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.io.TextFile;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a config with its overrides applied and its defaults spelled out. */
final class ResolvedYaml {
  private static final Pattern PLAIN =
      Pattern.compile("[\\w(.][\\w()*/^+. -]*|-[\\w(.][\\w()*/^+. -]*");

  private ResolvedYaml() {}

  static String write(Settings settings, List<Cell> cells) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Setting setting : settings.all()) {
      UnaryOperator<String> absolute =
          text -> settings.path(text, setting.place()).toAbsolutePath().normalize().toString();
      boolean isPath = Lists.isPath(setting.key());
      values.put(
          setting.key(),
          isPath ? setting.values().stream().map(absolute).toList() : setting.values());
      if (setting.key().equals("equation")) {
        values.putAll(defaultParameters(settings, cells));
      }
    }
    // With a boundary, the same config chooses the same spaces again.
    if (!Boundaries.areGiven(settings)) {
      values.putIfAbsent("space", List.of("fourier"));
    }
    values.putIfAbsent("dealias", List.of("false"));
    values.putIfAbsent("norm", List.of("energy"));
    values.putIfAbsent("normalization", List.of("mean"));
    return "# Breather config, format 1\n" + sections(values);
  }

  private static Map<String, List<String>> defaultParameters(Settings settings, List<Cell> cells) {
    Map<String, List<String>> defaults = new LinkedHashMap<>();
    for (String name : cells.get(0).job().problem().parameters().keySet()) {
      String key = Keys.PARAMETERS + name;
      List<Double> values =
          cells.stream()
              .map(cell -> cell.job().problem().parameters().get(name))
              .distinct()
              .toList();
      if (values.size() == 1
          && settings.all().stream().noneMatch(given -> given.key().equalsIgnoreCase(key))) {
        defaults.put(key, List.of(Numbers.full(values.get(0))));
      }
    }
    return defaults;
  }

  /** Keeps the order of the keys, since it is the order of the sweeps. */
  private static String sections(Map<String, List<String>> values) {
    StringBuilder yaml = new StringBuilder();
    List<String> opened = new ArrayList<>();
    String current = "";
    for (Map.Entry<String, List<String>> entry : values.entrySet()) {
      String key = entry.getKey();
      String section = key.substring(0, Math.max(0, key.indexOf('.')));
      if (!section.equals(current)) {
        // Beside speed itself, speed.a stays one dotted key.
        current = opened.contains(section) || values.containsKey(section) ? "" : section;
        if (!current.isEmpty()) {
          opened.add(current);
          yaml.append(current).append(":\n");
        }
      }
      List<String> items = entry.getValue().stream().map(ResolvedYaml::scalar).toList();
      yaml.append(current.isEmpty() ? name(key) : "  " + name(key.substring(current.length() + 1)))
          .append(": ");
      yaml.append(items.size() == 1 ? items.get(0) : "[" + String.join(", ", items) + "]")
          .append('\n');
    }
    return yaml.toString();
  }

  private static String name(String key) {
    return key.matches("[\\p{L}\\w.()=/-]+") ? key : scalar(key);
  }

  /** Reading tidies curly quotes, odd spaces and the like, so those are written as escapes. */
  private static String scalar(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    if (text.codePoints().allMatch(ResolvedYaml::survives)) {
      return "'" + text.replace("'", "''") + "'";
    }
    return text.codePoints()
        .mapToObj(
            c ->
                survives(c) && c != '"' && c != '\\'
                    ? Character.toString(c)
                    : "\\U%08X".formatted(c))
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static boolean survives(int c) {
    String text = Character.toString(c);
    return c <= 0xfffd
        && Character.getType(c) != Character.SURROGATE
        && Words.printable(TextFile.tidy(text)).equals(text);
  }
}
