package dev.breather.runner;

import dev.breather.runner.text.Words;
import java.util.Map;

/** One row of a CSV file, by the names of its columns. */
record Columns(Map<String, String> entries) {
  String text(String column) {
    String entry = entries.get(column);
    if (entry == null) {
      throw new IllegalArgumentException(
          Words.quote(column) + " is not a column; " + Words.suggest(column, entries.keySet()));
    }
    return entry;
  }

  double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}
