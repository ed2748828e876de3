package dev.breather.runner.config;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Finds the items of a list. A comma inside round brackets belongs to a formula. */
final class Lists {
  private Lists() {}

  /** Splits at the separators that no bracket encloses. */
  static List<String> split(String text, String separators) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += opening(text.charAt(i));
      if (depth == 0 && separators.indexOf(text.charAt(i)) >= 0) {
        items.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    items.add(text.substring(start).strip());
    return items;
  }

  /** Mends what YAML makes of [(0, 1), (0, 2)], which it splits at every comma. */
  static List<String> rejoin(List<String> pieces) {
    List<String> items = new ArrayList<>();
    StringJoiner item = new StringJoiner(", ");
    int depth = 0;
    for (int i = 0; i < pieces.size(); i++) {
      item.add(pieces.get(i));
      depth += pieces.get(i).chars().map(Lists::opening).sum();
      if (depth <= 0 || i == pieces.size() - 1) {
        items.add(item.toString());
        item = new StringJoiner(", ");
        depth = 0;
      }
    }
    return items;
  }

  /** The values of a line in a .properties file or of --set: one, or a list with optional [ ]. */
  static List<String> parse(String key, String text) {
    String value = text.strip();
    if (key.equals("initial.file") && !value.isEmpty() && !value.startsWith("[")) {
      return List.of(unquote(value));
    }
    String inner =
        value.startsWith("[") && value.endsWith("]")
            ? value.substring(1, value.length() - 1)
            : value;
    return inner.isBlank() ? List.of() : split(inner, ",").stream().map(Lists::unquote).toList();
  }

  private static String unquote(String item) {
    return item.matches("\"[^\"]*\"|'[^']*'") ? item.substring(1, item.length() - 1).strip() : item;
  }

  private static int opening(int character) {
    return character == '(' ? 1 : character == ')' ? -1 : 0;
  }
}
