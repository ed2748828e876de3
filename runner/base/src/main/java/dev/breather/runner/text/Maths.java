package dev.breather.runner.text;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A formula of a config as mathematics.
 *
 * @param latex for math mode
 */
public record Maths(String latex, String unicode) {
  /**
   * Empty for what is not clearly a formula, such as the name of a method or a file.
   *
   * @param parameters the words that may stand in a formula, beside letters and functions
   * @param labels the texts that take the place of names
   */
  public static Optional<Maths> of(
      String text, Set<String> parameters, Map<String, String> labels) {
    return new MathsReader(text, parameters, labels).read();
  }

  static Maths same(String text) {
    return new Maths(text, text);
  }

  Maths then(Maths next) {
    return new Maths(latex + next.latex, unicode + next.unicode);
  }

  Maths bracketed() {
    return same("(").then(this).then(same(")"));
  }

  Maths to(Maths exponent) {
    StringBuilder raised = new StringBuilder();
    for (char c : exponent.latex.toCharArray()) {
      int index = Latex.PLAIN.indexOf(c);
      if (index < 0) {
        Maths shown = exponent.unicode.length() == 1 ? exponent : exponent.bracketed();
        return then(new Maths("^{" + exponent.latex + "}", "^" + shown.unicode));
      }
      raised.append(Latex.RAISED.charAt(index));
    }
    return then(new Maths("^{" + exponent.latex + "}", raised.toString()));
  }
}
