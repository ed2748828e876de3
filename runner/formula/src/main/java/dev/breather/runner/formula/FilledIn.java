package dev.breather.runner.formula;

import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.Optional;

/** Writes a formula as its author did, but with numbers in place of the parameters. */
public final class FilledIn {
  private FilledIn() {}

  /** For a formula that was parsed in this scope. */
  public static String text(Formula formula, Scope scope) {
    return text(formula, scope, List.of());
  }

  /** Where the text has these fields too. */
  static String text(Formula formula, Scope scope, List<String> fields) {
    if (formula.isDerived()) {
      return formula.spelled();
    }
    String text = formula.text();
    List<Token> tokens = Lexer.tokens(text, true);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < tokens.size() - 1; i++) {
      Token token = tokens.get(i);
      Token next = tokens.get(i + 1);
      boolean isVariable =
          formula.root().reads().stream()
              .anyMatch(variable -> variable.symbol().equals(token.text()));
      if (isVariable && Parser.looksLikeACall(token, next)) {
        out.append(text, copied, next.position()).append('*');
        copied = next.position();
      }
      boolean isField =
          !scope.parameterNames().contains(token.text())
              && (token.text().matches("[rΔ]")
                  || fields.stream().anyMatch(field -> token.text().matches(field + "[txyzr]*")));
      Optional<String> name =
          isVariable || isField || (next.is("(") && scope.function(token.text()).isPresent())
              ? Optional.empty()
              : parameter(token, scope);
      if (name.isPresent()) {
        String number = number(scope.parameter(name.get()));
        // A product may be written without its sign, and two numbers must not run together.
        boolean besideFactor =
            (i > 0 && tokens.get(i - 1).kind() != Token.Kind.SIGN)
                || next.kind() == Token.Kind.NAME;
        out.append(text, copied, token.position());
        out.append(besideFactor && !number.startsWith("(") ? "(" + number + ")" : number);
        copied =
            token.position()
                + text.substring(token.position(), next.position()).stripTrailing().length();
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  /** A number that can stand for a name anywhere in a formula. */
  public static String number(double value) {
    return value < 0 ? "(" + Numbers.full(value) + ")" : Numbers.full(value);
  }

  private static Optional<String> parameter(Token token, Scope scope) {
    String word = token.text();
    if (token.kind() != Token.Kind.NAME) {
      return Optional.empty();
    }
    if (scope.parameterNames().contains(word)) {
      return Optional.of(word);
    }
    // The parser forgives letter case.
    return Names.isReserved(word)
        ? Optional.empty()
        : scope.parameterNames().stream().filter(word::equalsIgnoreCase).findFirst();
  }
}
