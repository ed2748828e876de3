package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** What to write in place of a name that a formula does not know. */
final class NameAdvice {
  /** Things that people look for in formulas, by their usual names in lower case without _. */
  private enum Wish {
    VELOCITY(
        "ut|dudt|dtu|udot",
        "a term in u_t goes in a typed equation, as in 'equation: u_tt - Lap u + 0.1*u_t + u = 0',"
            + " or is given by the key damping, which is its factor; the velocity at the start is"
            + " the key initial.ut"),
    ACCELERATION(
        "utt+|d2udt2|uddot",
        "the equation is u_tt + damping*u_t - speed^2*Lap u + force = 0, and force holds only its"
            + " terms without derivatives; to give all terms, type them under equation"),
    DERIVATIVE(
        "u[xyzt]+|d2?ud[xyz]2?|d[xyz]+u|(grad|lap|laplace|laplacian|nabla)u?|δu|del2|diff|div",
        "this formula cannot take derivatives of a field; a typed equation can, as in 'equation:"
            + " u_tt - u_xx + u*u_x = 0', and a wall may read the slope along its own axis, as in"
            + " 'boundary.x.lower: ux = 0'"),
    RANDOM(
        "rand[nu]?|random|rnd|noise|uniform|normal",
        "formulas have no random numbers; the key initial.noise.regularity adds random initial"
            + " data"),
    SPACING(
        "d[txyz]",
        "formulas cannot read the step or the grid; define it under parameters, and use that in"
            + " step or points too"),
    SWITCH("heaviside|step|if|where|piecewise", "write a switch at 0 as (1 + sign(a))/2"),
    COMPLEMENT("erfc", "write 1 - erf(a)"),
    BESSEL("bessel[a-z]?[0-9]*|j[nv]", "the Bessel functions are j0(a) and j1(a)"),
    RECIPROCAL("cot|coth|csc|csch", "write it as 1/tan(a), 1/tanh(a), 1/sin(a) or 1/sinh(a)");

    private final String names;
    private final String advice;

    Wish(String names, String advice) {
      this.names = names;
      this.advice = advice;
    }
  }

  /** Any two shorter names are one slip apart, so their likeness says nothing. */
  private static final int LEAST_TELLING_LENGTH = 3;

  private NameAdvice() {}

  /** {@code known} holds the variables, parameters and constants of this formula. */
  static String of(String name, Collection<String> known) {
    String plain = name.toLowerCase(Locale.ROOT).replace("_", "");
    if (plain.matches(".+[xyz]") && name.contains("_") && known.contains(plain)) {
      return "did you mean '" + plain + "'?";
    }
    if (plain.endsWith("t")
        && known.contains(plain.substring(0, plain.length() - 1))
        && plain.matches("[a-su-w]t")) {
      return Wish.VELOCITY
          .advice
          .replace("u_t", plain.charAt(0) + "_t")
          .replace("initial.ut", "initial." + plain)
          .replace(" u ", " " + plain.charAt(0) + " ");
    }
    for (Wish wish : Wish.values()) {
      if (plain.matches(wish.names)) {
        return wish.advice;
      }
    }
    for (String first : known) {
      if (name.startsWith(first) && known.contains(name.substring(first.length()))) {
        return "write a product as " + first + "*" + name.substring(first.length());
      }
    }
    List<String> candidates = new ArrayList<>(known);
    candidates.addAll(Operation.functionNames());
    return Words.nearest(name, candidates)
        .filter(near -> Math.max(near.length(), name.length()) >= LEAST_TELLING_LENGTH)
        .map(near -> "did you mean '" + near + "'?")
        .orElse(
            "here you can use " + String.join(", ", known) + ", and what you add under parameters");
  }
}
