package dev.breather.runner.config.syntax;

import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Finds the items of a list. A comma inside round brackets belongs to a formula. */
public final class Lists {
  public static final String LABELS = "labels.";
  private static final Pattern PATH =
      Pattern.compile("(?i)(initial|reference)\\.file|outside\\..*|functions\\.[^(]*");

  private Lists() {}

  /** A label is one text, whatever commas and brackets it has. */
  public static boolean isLabel(String key) {
    return key.startsWith(LABELS);
  }

  /** Whether its value names a file. */
  public static boolean isPath(String key) {
    return PATH.matcher(key).matches();
  }

  /** Splits at the separators that no bracket encloses, and keeps the spaces around them. */
  private static List<String> splitRaw(String text, String separators) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += opening(text.charAt(i));
      if (depth == 0 && separators.indexOf(text.charAt(i)) >= 0) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    items.add(text.substring(start));
    return items;
  }

  public static List<String> split(String text, String separators) {
    return splitRaw(text, separators).stream().map(String::strip).toList();
  }

  /** Where commas are decimal marks, people separate a list by semicolons. */
  static List<String> splitAtSemicolons(String key, String item) {
    return isPath(key) || (key.equalsIgnoreCase("equation") && item.contains("="))
        ? List.of(item)
        : split(item, ";");
  }

  /** Mends what YAML makes of [(0, 1), (0, 2)], which it splits at every comma. */
  static List<String> rejoin(List<String> pieces) {
    List<String> items = new ArrayList<>();
    StringJoiner item = new StringJoiner(", ");
    int depth = 0;
    for (int i = 0; i < pieces.size(); i++) {
      item.add(pieces.get(i));
      depth += depth(pieces.get(i));
      if (depth <= 0 || i == pieces.size() - 1) {
        items.add(item.toString());
        item = new StringJoiner(", ");
        depth = 0;
      }
    }
    return items;
  }

  /** Reads a line of a .properties file or a --set: one value, or a list with optional [ ]. */
  public static Setting parse(String key, String text, String place, Faults faults) {
    return Setting.read(key, place, faults, () -> items(key, unquote(text.strip()), place, faults));
  }

  private static List<String> items(String key, String value, String place, Faults faults) {
    boolean bracketed = value.startsWith("[") && value.endsWith("]");
    if (isLabel(key)
        || ((isPath(key) || (key.equals("equation") && value.contains("="))) && !bracketed)) {
      return value.isEmpty() ? List.of() : List.of(value);
    }
    String inner = bracketed ? value.substring(1, value.length() - 1) : value;
    requireDecimalPoints(key, inner, bracketed, place, faults);
    return inner.isBlank() ? List.of() : split(inner, ",;").stream().map(Lists::unquote).toList();
  }

  /**
   * Refuses a comma between two digits that could be a decimal mark or a thousands separator.
   * [1,2,4] and [0.1,0.2] are lists; [0,1, 0,2], [0,5; 1] and a bare 1,5 are not clearly so.
   */
  static void requireDecimalPoints(
      String key, String list, boolean bracketed, String place, Faults faults) {
    List<String> items = splitRaw(list, ",");
    int tight = 0;
    boolean suspicious = list.contains(";");
    for (int i = 1; i < items.size(); i++) {
      String before = items.get(i - 1);
      String after = items.get(i);
      if (!before.isEmpty()
          && !after.isEmpty()
          && Character.isDigit(before.charAt(before.length() - 1))
          && Character.isDigit(after.charAt(0))
          && !before.contains(".")
          && !after.contains(".")) {
        tight++;
        suspicious |=
            (after.startsWith("0") && after.length() > 1 && Character.isDigit(after.charAt(1)))
                || (before.strip().matches("-?0") && (items.size() == 2 || i > 1));
      }
    }
    boolean wholeNumbers = key.toLowerCase(Locale.ROOT).endsWith("points");
    boolean mixed =
        tight < items.size() - 1 && items.stream().anyMatch(item -> item.startsWith(" "));
    if (tight > 0
        && (suspicious || (!wholeNumbers && (mixed || (!bracketed && items.size() == 2))))) {
      throw faults.add(
          place,
          key
              + ": in "
              + Words.quote(list)
              + " a comma could be a decimal comma; write decimals with a point, as in 0.5, and put"
              + " a space after each comma of a list"
              + (key.equalsIgnoreCase("domain")
                  ? ". A domain has round brackets, as in (0, 1)"
                  : ""));
    }
  }

  private static String unquote(String item) {
    return item.matches("\"[^\"]*\"|'[^']*'") ? item.substring(1, item.length() - 1).strip() : item;
  }

  /** How many more brackets the text opens than it closes. */
  static int depth(String text) {
    return text.chars().map(Lists::opening).sum();
  }

  private static int opening(int character) {
    return character == '(' ? 1 : character == ')' ? -1 : 0;
  }
}
