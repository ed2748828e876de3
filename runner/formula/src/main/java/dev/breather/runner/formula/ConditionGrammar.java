package dev.breather.runner.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads one condition, in which "and" binds tighter than "or":
 *
 * <pre>
 * either     = both {"or" both}
 * both       = comparison {"and" comparison}
 * comparison = "(" either ")" | sum ("&lt;" | "&gt;" | "&lt;=" | "&gt;=") sum {the same again}
 * </pre>
 */
final class ConditionGrammar {
  private static final int MAX_COMPARISONS = 16;

  private final Parser parser;
  private final List<Formula> margins = new ArrayList<>();
  private int inclusive;
  private int nesting;

  private ConditionGrammar(Parser parser) {
    this.parser = parser;
  }

  static Criterion read(Parser parser) {
    ConditionGrammar grammar = new ConditionGrammar(parser);
    List<Integer> clauses = grammar.either();
    return new Criterion(List.copyOf(grammar.margins), grammar.inclusive, clauses);
  }

  static boolean joins(Token token) {
    return isWord(token, "and") || isWord(token, "or");
  }

  private static boolean isWord(Token token, String word) {
    return token.kind() == Token.Kind.NAME && token.text().equalsIgnoreCase(word);
  }

  private List<Integer> either() {
    List<Integer> clauses = new ArrayList<>(both());
    while (isWord(parser.peek(), "or")) {
      parser.take();
      clauses.addAll(both());
    }
    return List.copyOf(clauses);
  }

  private List<Integer> both() {
    List<Integer> clauses = comparison();
    while (isWord(parser.peek(), "and")) {
      parser.take();
      List<Integer> next = comparison();
      clauses =
          clauses.stream().flatMap(first -> next.stream().map(second -> first | second)).toList();
    }
    return clauses;
  }

  private List<Integer> comparison() {
    if (opensCondition() && nesting++ < Parser.MAX_NESTING) {
      parser.take();
      List<Integer> inner = either();
      parser.close();
      return inner;
    }
    Node left = parser.sum();
    if (!parser.peek().compares()) {
      throw parser.fault(
          parser.peek(),
          "a comparison is missing here; a condition is such as f > 0, with <, >, <= or >=");
    }
    int clause = 0;
    while (parser.peek().compares()) {
      Token sign = parser.take();
      if (margins.size() == MAX_COMPARISONS) {
        throw parser.fault(
            sign,
            "the condition has more comparisons than the limit of "
                + MAX_COMPARISONS
                + "; remove some");
      }
      Node right = parser.sum();
      clause |= 1 << margins.size();
      inclusive |= sign.text().endsWith("=") ? 1 << margins.size() : 0;
      boolean above = sign.text().startsWith(">");
      margins.add(
          Formula.of(
              parser.text,
              Node.call(Operation.SUBTRACT, above ? left : right, above ? right : left)));
      left = right;
    }
    return List.of(clause);
  }

  /**
   * Whether a bracket follows that holds a comparison, other than as the argument of a function.
   */
  private boolean opensCondition() {
    int depth = 0;
    int call = 0;
    for (int i = 0;
        parser.peek().is("(") && (i == 0 || depth > 0) && parser.ahead(i).kind() != Token.Kind.END;
        i++) {
      Token token = parser.ahead(i);
      if (token.is("(")) {
        depth++;
        boolean named =
            i > 0 && parser.ahead(i - 1).kind() == Token.Kind.NAME && !joins(parser.ahead(i - 1));
        call = call == 0 && named ? depth : call;
      } else if (token.is(")")) {
        call = call == depth ? 0 : call;
        depth--;
      } else if (token.compares() && call == 0) {
        return true;
      }
    }
    return false;
  }
}
