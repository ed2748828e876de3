package dev.breather.runner.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Users' text in LaTeX, where it must stay text. The result is ASCII, and needs no package. */
public final class Latex {
  static final String PLAIN = "0123456789-+()";
  static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋₊₍₎";

  /** Combining accents, and LaTeX's commands for them. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private static final Map<String, String> LETTERS =
      pairs("ß ss ø o Ø O ł l Ł L æ ae Æ AE œ oe Œ OE ı i – textendash — textemdash … dots");

  private static final Map<String, String> SIGNS =
      pairs(
          "× times · cdot ± pm ≤ le ≥ ge ≠ ne ≈ approx → to ∞ infty ∂ partial ∇ nabla √ surd ‖ Vert"
              + " ϵ varepsilon ϑ vartheta ϕ phi µ mu ℓ ell ∆ Delta");

  /** Pairs of characters that TeX's fonts would join into another. */
  private static final Pattern LIGATURE = Pattern.compile("([-,'`])(?=\\1)|([!?])(?=`)");

  private Latex() {}

  private static Map<String, String> pairs(String list) {
    String[] words = list.split(" ", -1);
    Map<String, String> pairs = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      pairs.put(words[i], "\\" + words[i + 1]);
    }
    return pairs;
  }

  public static String text(String text) {
    StringBuilder out = new StringBuilder();
    Normalizer.normalize(Words.printable(text), Normalizer.Form.NFC)
        .codePoints()
        .forEach(c -> out.append(character(c)));
    return LIGATURE.matcher(out).replaceAll("$0{}");
  }

  private static String character(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '"' -> "\\texttt{\\char34}";
      case '<', '>', '|' -> "$" + (char) c + "$";
      case '[', ']', '*' -> "{" + (char) c + "}";
      case '−' -> "$-$";
      case '‘' -> "`";
      case '’' -> "'";
      case '“' -> "\\textquotedblleft{}";
      case '”' -> "\\textquotedblright{}";
      case '\u00a0' -> "~";
      default -> c < 128 ? Character.toString(c) : beyondAscii(c);
    };
  }

  private static String beyondAscii(int c) {
    String character = Character.toString(c);
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && parts.charAt(0) < 128) {
      return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
    }
    if (LETTERS.containsKey(character)) {
      return LETTERS.get(character) + "{}";
    }
    if (RAISED.contains(character)) {
      return "$^{" + PLAIN.charAt(RAISED.indexOf(c)) + "}$";
    }
    if (LOWERED.contains(character)) {
      return "$_{" + PLAIN.charAt(LOWERED.indexOf(c)) + "}$";
    }
    return Greek.latex(c)
        .or(() -> Optional.ofNullable(SIGNS.get(character)))
        .map(command -> "$" + command + "$")
        .orElseGet(() -> String.format(Locale.ROOT, "(U+%04X)", c));
  }
}
