package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.List;

/** The tokens of a text, taken one by one, with the faults of brackets and stray signs. */
abstract sealed class TokenCursor permits Parser {
  static final int MAX_LENGTH = 20_000;

  final String text;
  final List<Token> tokens;
  private int next;

  TokenCursor(String text, boolean isEquation) {
    if (text.length() > MAX_LENGTH) {
      throw new FormulaException(
          text,
          MAX_LENGTH,
          "the formula is longer than the limit of " + MAX_LENGTH + " characters; shorten it");
    }
    this.text = text;
    tokens = Lexer.tokens(text, isEquation);
  }

  /** Refuses whatever is left of the text. */
  final void finish() {
    refuseComparison();
    if (peek().is(",")) {
      throw fault(
          peek(),
          "a comma has no meaning here; write decimals with a point, as in 0.5, and a sweep as [1,"
              + " 2]");
    }
    if (peek().is("[") || peek().is("]")) {
      throw fault(peek(), "group with round brackets");
    }
    if (peek().kind() != Token.Kind.END) {
      throw fault(peek(), "this bracket was never opened; remove it or add '('");
    }
  }

  private void refuseComparison() {
    if (peek().compares()) {
      throw fault(
          peek(),
          Words.quote(peek().text())
              + " has no meaning here; a condition goes in stop, or in first_time, last_time, count"
              + " or nth_time under measure. Write a switch at 0 as (1 + sign(a))/2");
    }
  }

  final void close() {
    refuseComparison();
    if (!accept(")")) {
      throw fault(
          peek(),
          peek().is(",")
              ? "a comma has no meaning here; write decimals with a point"
              : "a closing bracket is missing here");
    }
  }

  final Token peek() {
    return ahead(0);
  }

  final Token ahead(int count) {
    return tokens.get(Math.min(next + count, tokens.size() - 1));
  }

  final Token take() {
    Token token = peek();
    next++;
    return token;
  }

  final boolean accept(String sign) {
    boolean found = peek().is(sign);
    if (found) {
      next++;
    }
    return found;
  }

  final FormulaException fault(Token token, String message) {
    return new FormulaException(text, token.position(), message);
  }
}
