package dev.breather.runner.output;

import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Plain entries, the heading first. The first {@code labels} columns are words, the rest numbers.
 */
public record Table(String title, List<List<String>> lines, int labels) {
  /** A table of words alone. */
  public static Table of(String title, List<String> heading, Stream<List<String>> rows) {
    return new Table(title, Stream.concat(Stream.of(heading), rows).toList(), heading.size());
  }

  public boolean isEmpty() {
    return lines.size() < 2;
  }

  public String plainText() {
    return title + "\n\n" + PlainTable.write(lines, labels);
  }

  String markdown() {
    List<String> rows = new ArrayList<>();
    for (List<String> line : lines) {
      rows.add("| " + String.join(" | ", line.stream().map(Table::escapeMarkdown).toList()) + " |");
    }
    rows.add(1, "|" + ":--|".repeat(labels) + "--:|".repeat(lines.get(0).size() - labels));
    return escapeMarkdown(title) + "\n\n" + String.join("\n", rows) + "\n";
  }

  static String escapeMarkdown(String text) {
    return Words.printable(text)
        .replaceAll("[\\\\`*_\\[\\]|~$]", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;");
  }
}
