package dev.breather.runner.output;

import dev.breather.runner.text.Words;
import java.util.Locale;
import java.util.regex.Pattern;

/** Users' text in LaTeX, where it must stay text. */
final class Latex {
  private static final Pattern ARITHMETIC =
      Pattern.compile("[0-9.]+(\\^-?[0-9]+)?([*/][0-9.]+(\\^-?[0-9]+)?)*");

  private Latex() {}

  static String text(String text) {
    StringBuilder out = new StringBuilder();
    Words.printable(text)
        .codePoints()
        .forEach(
            c ->
                out.append(
                    switch (c) {
                      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                      case '\\' -> "\\textbackslash{}";
                      case '^' -> "\\textasciicircum{}";
                      case '~' -> "\\textasciitilde{}";
                      case '<', '>', '|' -> "$" + (char) c + "$";
                      case '[', ']', '*' -> "{" + (char) c + "}";
                      case 'π' -> "$\\pi$";
                      case 'ε', 'ϵ' -> "$\\varepsilon$";
                      case '×' -> "$\\times$";
                      case '−' -> "$-$";
                      default ->
                          c < 128
                              ? Character.toString(c)
                              : String.format(Locale.ROOT, "(U+%04X)", c);
                    }));
    return out.toString();
  }

  /** A swept value: plain arithmetic is set as mathematics. */
  static String value(String text) {
    return text.length() < 40 && ARITHMETIC.matcher(text).matches()
        ? "$" + text.replaceAll("\\^(-?[0-9]+)", "^{$1}").replace("*", "\\cdot ") + "$"
        : text(text);
  }

  static String key(String name) {
    return switch (name) {
      case "epsilon" -> "$\\varepsilon$";
      case "step" -> "$\\tau$";
      default -> text(name);
    };
  }
}
