package dev.breather.runner.text;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Typesets a line of an equation in MathML, which browsers draw by themselves. It keeps every
 * symbol in its place, so words and slips stay what they are.
 */
public final class MathMl {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|\\p{L}[\\p{L}\\d]*(?:_[\\p{L}\\d_]+)?|\\*\\*|"
              + " +|(?s:.)");
  private static final Map<String, String> SIGNS =
      Map.of("-", "−", "<", "&lt;", ">", "&gt;", "&", "&amp;", "\"", "&quot;", "'", "′");

  /** Deeper brackets and powers are set as plain signs. */
  private static final int MAX_DEPTH = 40;

  private final List<String> tokens;
  private int next;

  private MathMl(String line) {
    tokens = TOKEN.matcher(Words.printable(line)).results().map(MatchResult::group).toList();
  }

  public static String of(String line) {
    return "<math>" + new MathMl(line).row(0) + "</math>";
  }

  private String peek(int ahead) {
    return next + ahead >= 0 && next + ahead < tokens.size() ? tokens.get(next + ahead) : "";
  }

  /** Up to the bracket that closes this depth. */
  private String row(int depth) {
    StringBuilder row = new StringBuilder();
    while (next < tokens.size() && !(depth > 0 && peek(0).equals(")"))) {
      row.append(power(depth));
    }
    return "<mrow>" + row + "</mrow>";
  }

  private String power(int depth) {
    String base = atom(depth);
    boolean signed = peek(1).equals("-") || peek(1).equals("+");
    String first = peek(signed ? 2 : 1);
    if (!(peek(0).equals("^") || peek(0).equals("**"))
        || depth >= MAX_DEPTH
        || !(isWord(first) || first.equals("("))) {
      return base;
    }
    next++;
    String sign = signed ? atom(depth) : "";
    return "<msup><mrow>" + base + "</mrow><mrow>" + sign + power(depth + 1) + "</mrow></msup>";
  }

  private static boolean isWord(String token) {
    return !token.isEmpty()
        && (Character.isLetterOrDigit(token.codePointAt(0)) || token.matches("\\.\\d.*"));
  }

  private String atom(int depth) {
    String token = peek(0);
    next++;
    if (token.equals("(") && depth < MAX_DEPTH) {
      return bracketed(depth);
    }
    if (token.isBlank()) {
      return (isWord(peek(-2)) || peek(-2).equals(")"))
              && (isWord(peek(0)) || peek(0).equals("("))
              && !peek(-2).equals("Lap")
          ? "<mspace width=\"0.3em\"></mspace>"
          : "";
    }
    if (token.equals("*")) {
      return peek(0).matches("[\\d. +-].*") ? "<mo>·</mo>" : "<mspace width=\"0.15em\"></mspace>";
    }
    if (token.equals("/")) {
      return "<mo lspace=\"0\" rspace=\"0\">/</mo>";
    }
    if (token.equals("-") && (peek(-2).isBlank() ? peek(-3) : peek(-2)).equals("=")) {
      return "<mo form=\"prefix\">−</mo>";
    }
    if (!isWord(token)) {
      return "<mo stretchy=\"false\">" + SIGNS.getOrDefault(token, token) + "</mo>";
    }
    if (!Character.isLetter(token.codePointAt(0))) {
      return "<mn>" + token + "</mn>";
    }
    String[] parts = token.replaceFirst("^u(?=[txyzr]+$)", "u_").split("_", 2);
    String name =
        parts.length == 1
            ? name(token)
            : "<msub>" + name(parts[0]) + "<mrow>" + subscript(parts[1]) + "</mrow></msub>";
    // A call is one base, so that sin(u)^2 is the square of the sine.
    return peek(0).equals("(") && depth < MAX_DEPTH ? name + atom(depth) : name;
  }

  private String bracketed(int depth) {
    String inner = row(depth + 1);
    boolean closed = peek(0).equals(")");
    next++;
    return "<mrow><mo stretchy=\"false\">(</mo>"
        + inner
        + (closed ? "<mo stretchy=\"false\">)</mo>" : "")
        + "</mrow>";
  }

  private static String name(String word) {
    return word.equals("Lap")
        ? "<mi mathvariant=\"normal\">Δ</mi>"
        : "<mi>" + Greek.letter(word) + "</mi>";
  }

  /** The letters of a derivative are variables, each by itself. */
  private static String subscript(String text) {
    return text.matches("[txyzr]+") ? text.replaceAll("\\w", "<mi>$0</mi>") : name(text);
  }
}
