package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into tokens, accepting what people paste from papers, MATLAB and Python. */
final class Lexer {
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+−–]?[0-9]+)?");
  private static final Pattern BROKEN_EXPONENT =
      Pattern.compile("[eE](?![\\p{L}0-9_])|[dD][-+]?[0-9]");
  private static final Pattern NAME = Pattern.compile("π|[\\p{L}_&&[^π]][\\p{L}0-9_&&[^π]]*");
  private static final Pattern SIGN = Pattern.compile("\\*\\*|\\.?[*/^]|[<>]=?|[-+(),−–·⋅×∗÷≤≥]");
  private static final Pattern EQUATION_SIGN = Pattern.compile("==?|[;\\[\\]]");
  private static final Pattern LAPLACIAN = Pattern.compile("∇(²|\\^2)|∆");
  private static final Pattern BRACED = Pattern.compile("[\\p{L}0-9]*_\\{[txyzr]+\\}");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern SUPERSCRIPT = Pattern.compile("⁻?[" + SUPERSCRIPTS + "]+");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private boolean inEquation;

  private Lexer(String text) {
    this.text = text;
  }

  static List<Token> tokens(String text) {
    return tokens(text, false);
  }

  /** An equation also has =, ; between its parts, ∇², u_{xx} and u[+1]. */
  static List<Token> tokens(String text, boolean inEquation) {
    Lexer lexer = new Lexer(text);
    lexer.inEquation = inEquation;
    while (lexer.position < text.length()) {
      lexer.next();
    }
    lexer.add(Token.Kind.END, "");
    return lexer.tokens;
  }

  private void next() {
    char first = text.charAt(position);
    if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
      position++;
    } else if (!(inEquation && takeOfEquation())
        && !take(NUMBER, this::addNumber)
        && !take(NAME, name -> add(Token.Kind.NAME, Names.spelledOut(name)))
        && !take(SIGN, sign -> add(Token.Kind.SIGN, plain(sign)))
        && !take(SUPERSCRIPT, this::addPower)) {
      throw new FormulaException(
          text,
          position,
          Words.quote(String.valueOf(first)) + " has no meaning here; " + advice(first));
    }
  }

  private boolean takeOfEquation() {
    return take(EQUATION_SIGN, sign -> add(Token.Kind.SIGN, sign.substring(0, 1)))
        || take(LAPLACIAN, sign -> add(Token.Kind.NAME, "Lap"))
        || take(BRACED, name -> add(Token.Kind.NAME, name.replaceAll("[{}]", "")));
  }

  private boolean take(Pattern pattern, Consumer<String> action) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    action.accept(matcher.group());
    position = matcher.end();
    return true;
  }

  private void addNumber(String number) {
    int end = position + number.length();
    if (BROKEN_EXPONENT.matcher(text).region(end, text.length()).lookingAt()) {
      throw new FormulaException(
          text,
          end,
          "this is ambiguous; write an exponent as 2e-3 and a product as 2*" + text.charAt(end));
    }
    add(Token.Kind.NUMBER, number.replace('−', '-').replace('–', '-'));
  }

  private void addPower(String superscript) {
    add(Token.Kind.SIGN, "^");
    StringBuilder digits = new StringBuilder();
    superscript.chars().forEach(c -> digits.append(c == '⁻' ? "-" : SUPERSCRIPTS.indexOf(c)));
    add(Token.Kind.SIGN, "(");
    add(Token.Kind.NUMBER, digits.toString());
    add(Token.Kind.SIGN, ")");
  }

  private void add(Token.Kind kind, String spelling) {
    tokens.add(new Token(kind, spelling, position));
  }

  private static String plain(String sign) {
    return switch (sign) {
      case "**", ".^" -> "^";
      case ".*", "·", "⋅", "×", "∗" -> "*";
      case "./", "÷" -> "/";
      case "−", "–" -> "-";
      case "≤" -> "<=";
      case "≥" -> ">=";
      default -> sign;
    };
  }

  private static String advice(char found) {
    return switch (found) {
      case '[', ']', '{', '}' -> "group with round brackets";
      case '.' -> "write names without a prefix, as in sin(x)";
      case '#', '%', ';' -> "remove it, and put any comment on a line of its own after #";
      case '\\' -> "write names without a backslash, as in tanh(pi*x)";
      case '|' -> "write abs(x)";
      case '=', '!', '&' ->
          "a condition compares with <, >, <= or >=, and joins with 'and' and 'or'";
      case '√' -> "write sqrt(x)";
      default -> "formulas use numbers, names, + - * / ^ and round brackets";
    };
  }
}
