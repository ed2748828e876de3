package dev.breather.runner.formula;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * How users write the variables: with r in a radial space, and with or without the _ of a
 * derivative.
 */
final class Spellings {
  private Spellings() {}

  /** The field of which a variable such as ux is the derivative. */
  private static Optional<Variable> base(String symbol, Collection<Variable> all) {
    return all.stream()
        .filter(
            other ->
                other.inputIndex() >= 0 && symbol.matches(Pattern.quote(other.symbol()) + "[txyz]"))
        .findFirst();
  }

  static String of(Variable variable, Collection<Variable> all, Scope scope) {
    String symbol = variable.symbol();
    int axis = "xyz".indexOf(symbol.charAt(symbol.length() - 1));
    return axis < 0
            || axis >= scope.axes().length()
            || scope.axes().charAt(axis) == "xyz".charAt(axis)
            || (symbol.length() > 1 && base(symbol, all).isEmpty())
        ? symbol
        : symbol.substring(0, symbol.length() - 1) + scope.axes().charAt(axis);
  }

  /** ux for u_x, if there is such a derivative. */
  static String joined(String name, Collection<Variable> all, Scope scope) {
    String plain = name.replaceFirst("_([txyzr])$", "$1");
    return !plain.equals(name)
            && all.stream().anyMatch(variable -> of(variable, all, scope).equals(plain))
        ? plain
        : name;
  }

  /**
   * By the chain rule. Empty if there is no such coordinate, or no variable for the derivative of
   * one that the tree reads.
   */
  static Optional<Node> derivative(Node node, char letter, Collection<Variable> all, Scope scope) {
    Function<String, Optional<Variable>> named =
        name -> all.stream().filter(variable -> of(variable, all, scope).equals(name)).findFirst();
    Optional<Variable> by = named.apply(String.valueOf(letter));
    Optional<Node> sum = by.flatMap(variable -> Algebra.derivative(node, variable));
    for (Variable read : node.reads()) {
      boolean isConstant =
          read.symbol().matches("[txyz]") || (read.symbol().startsWith("#") && letter != 't');
      if (!isConstant) {
        Optional<Node> term =
            named
                .apply(read.symbol() + letter)
                .flatMap(
                    rate ->
                        Algebra.derivative(node, read)
                            .map(slope -> Algebra.product(slope, new Node.Input(rate))));
        sum = sum.flatMap(before -> term.map(more -> Algebra.sum(before, more)));
      }
    }
    return sum;
  }
}
