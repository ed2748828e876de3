package dev.breather.runner.output;

import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Lines up columns of text for a terminal. */
public final class PlainTable {
  private PlainTable() {}

  /** The first {@code labels} columns are set to the left, and the rest to the right. */
  public static String write(List<List<String>> lines, int labels) {
    int[] widths = new int[lines.get(0).size()];
    lines.forEach(
        line ->
            Arrays.setAll(widths, column -> Math.max(widths[column], line.get(column).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringJoiner row = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String entry = Words.printable(line.get(column));
        String padding = " ".repeat(widths[column] - entry.length());
        row.add(column < labels ? entry + padding : padding + entry);
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
