package dev.breather.runner.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The Greek letters, by their names and in LaTeX. */
final class Greek {
  /** In the order of Unicode, from U+03B1. */
  private static final List<String> NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega")
              .split(" "));

  /** LaTeX has commands only for the capitals that differ from Latin ones. */
  private static final String CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ";

  private static final String TWINS = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
  private static final String LATIN = "ABEZHIKMNOPTXo";

  private Greek() {}

  /** The letter for a name such as epsilon or Omega, or else the name. */
  static String letter(String name) {
    int index = NAMES.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      return name;
    }
    String small = Character.toString('α' + index);
    String capital = small.toUpperCase(Locale.ROOT);
    if (NAMES.contains(name)) {
      return small;
    }
    return CAPITALS.contains(capital) && name.equals(capitalised(NAMES.get(index)))
        ? capital
        : name;
  }

  /** A letter in math mode. */
  static Optional<String> latex(int letter) {
    if (TWINS.indexOf(letter) >= 0) {
      return Optional.of(Character.toString(LATIN.charAt(TWINS.indexOf(letter))));
    }
    if (CAPITALS.indexOf(letter) >= 0) {
      return Optional.of("\\" + capitalised(NAMES.get(letter - 'Α')));
    }
    return letter < 'α' || letter > 'ω'
        ? Optional.empty()
        : Optional.of(letter == 'ε' ? "\\varepsilon" : "\\" + NAMES.get(letter - 'α'));
  }

  private static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
