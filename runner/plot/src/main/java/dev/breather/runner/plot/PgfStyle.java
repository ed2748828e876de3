package dev.breather.runner.plot;

import java.util.List;
import java.util.Locale;

/** A curve's look in TikZ. Marks and dashes tell the curves apart without their colours. */
record PgfStyle(int index) {
  private static final List<String> MARKS =
      List.of(
          "*",
          "square*",
          "triangle*",
          "diamond*",
          "x",
          "pentagon*",
          "+",
          "asterisk",
          "square",
          "triangle",
          "diamond",
          "o",
          "pentagon",
          "otimes",
          "Mercedes star",
          "oplus");
  private static final List<String> DASHES =
      List.of("solid", "densely dashed", "densely dashdotted", "densely dotted", "dashdotdotted");

  String name() {
    return "breather" + index;
  }

  String definition() {
    String mark = MARKS.get(index % MARKS.size());
    return ("\\definecolor{%1$s}{HTML}{%2$s}\\tikzset{%1$s/.style={color=%1$s, semithick, %3$s,"
            + " mark=%4$s, mark size=%5$spt, mark options={solid, thin}}}\n")
        .formatted(
            name(),
            new Style(index).colour().substring(1).toUpperCase(Locale.ROOT),
            DASHES.get(index % DASHES.size()),
            mark,
            mark.matches("\\*|o|square.?") ? "1.6" : "2.3");
  }

  /** A short line with its mark, for the legend. */
  String sample() {
    return "\\tikz[baseline=-0.6ex]\\draw["
        + name()
        + "] plot[mark indices=2] coordinates {(0,0) (0.4,0) (0.8,0)};";
  }
}
