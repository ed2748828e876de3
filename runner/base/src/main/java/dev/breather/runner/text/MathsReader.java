package dev.breather.runner.text;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a formula into {@link Maths}. It keeps the order and the brackets that the user wrote. */
final class MathsReader {
  private static final int MAX_LENGTH = 120;
  private static final Pattern NUMBER =
      Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE]\\+?(-?)0*([0-9]+))?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}0-9_]*");
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)_?([0-9]+)");
  private static final Pattern GRID = Pattern.compile("[0-9]+( ?x ?[0-9]+)+");
  private static final Maths TIMES = new Maths("\\times ", "×");
  private static final Maths DOT = new Maths("\\cdot ", "·");
  private static final Maths MINUS = new Maths("-", "−");

  private final Set<String> parameters;
  private final Map<String, String> labels;
  private String rest;
  private boolean failed;

  MathsReader(String text, Set<String> parameters, Map<String, String> labels) {
    rest = text.strip().replace("**", "^").replace('−', '-');
    this.parameters = parameters;
    this.labels = labels;
  }

  Optional<Maths> read() {
    if (rest.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    if (GRID.matcher(rest).matches()) {
      return Optional.of(
          new Maths(rest.replace("x", TIMES.latex()), rest.replace("x", TIMES.unicode())));
    }
    Maths whole = sum();
    // The sides of a box.
    while (whole.latex().endsWith(")") && take("x")) {
      whole = whole.then(TIMES).then(sum());
    }
    return failed || !rest.isEmpty() ? Optional.empty() : Optional.of(whole);
  }

  private Maths sum() {
    Maths sum = product();
    while (rest.startsWith("+") || rest.startsWith("-")) {
      sum = sum.then(product());
    }
    return sum;
  }

  private Maths product() {
    Maths product = signed(/* divisor= */ false);
    boolean divided = false;
    while (true) {
      if (take("/")) {
        divided = true;
        product = product.then(Maths.same("/")).then(factor(/* divisor= */ true));
      } else if (take("*")) {
        Maths next = factor(/* divisor= */ false);
        // Only a number goes straight before a symbol; 1/2ε would read as 1/(2ε).
        boolean tight =
            !divided && product.latex().matches("[-+]?[0-9.]+") && isSymbol(next.unicode());
        product = product.then(tight ? new Maths("\\,", "") : DOT).then(next);
      } else {
        return product;
      }
    }
  }

  private static boolean isSymbol(String factor) {
    return Character.UnicodeScript.of(factor.codePointAt(0)) == Character.UnicodeScript.GREEK;
  }

  private Maths factor(boolean divisor) {
    return rest.startsWith("-") || rest.startsWith("+")
        ? signed(divisor).bracketed()
        : signed(divisor);
  }

  private Maths signed(boolean divisor) {
    if (take("-")) {
      return MINUS.then(signed(divisor));
    }
    if (take("+")) {
      return Maths.same("+").then(signed(divisor));
    }
    Maths base = atom(divisor);
    if (!take("^")) {
      return base;
    }
    if (take("(")) {
      // Raising an exponent groups it, so brackets around the whole of it go.
      Maths exponent = list();
      return base.to(take("^") ? exponent.bracketed().to(signed(/* divisor= */ false)) : exponent);
    }
    return base.to(signed(/* divisor= */ false));
  }

  private Maths atom(boolean divisor) {
    Matcher number = NUMBER.matcher(rest);
    if (number.lookingAt()) {
      take(number.group());
      if (number.group(3) == null) {
        return Maths.same(number.group());
      }
      Maths power = Maths.same("10").to(Maths.same(number.group(2) + number.group(3)));
      boolean bare = number.group(1).equals("1");
      Maths whole = bare ? power : Maths.same(number.group(1)).then(TIMES).then(power);
      return rest.startsWith("^") || (divisor && !bare) ? whole.bracketed() : whole;
    }
    Matcher name = NAME.matcher(rest);
    if (name.lookingAt()) {
      take(name.group());
      return take("(") ? call(name.group()) : name(name.group());
    }
    if (take("(")) {
      return list().bracketed();
    }
    return fail();
  }

  /** What follows an opening bracket, up to the closing one. */
  private Maths list() {
    Maths list = sum();
    while (take(",")) {
      list = list.then(Maths.same(", ")).then(sum());
    }
    return take(")") ? list : fail();
  }

  private Maths call(String function) {
    Maths arguments = list();
    if (function.equals("sqrt")) {
      return new Maths("\\sqrt{" + arguments.latex() + "}", "√" + arguments.bracketed().unicode());
    }
    return function.matches("[A-Za-z0-9]+")
        ? new Maths("\\mathrm{" + function + "}", function).then(arguments.bracketed())
        : fail();
  }

  private Maths name(String name) {
    String label = labels.get(name.matches("[εϵ]") ? "epsilon" : name);
    if (label != null) {
      // Beside an operator, a label of several words must read as one quantity.
      return word(label.matches("[\\p{L}\\p{N}]+") ? label : "(" + label + ")");
    }
    Matcher indexed = INDEXED.matcher(name);
    Optional<Maths> symbol =
        indexed.matches()
            ? letter(indexed.group(1)).map(stem -> stem.then(subscript(indexed.group(2))))
            : letter(name);
    return symbol.orElseGet(() -> parameters.contains(name) ? word(name) : fail());
  }

  private static Maths subscript(String digits) {
    StringBuilder lowered = new StringBuilder();
    digits.chars().forEach(digit -> lowered.appendCodePoint('₀' + digit - '0'));
    return new Maths("_{" + digits + "}", lowered.toString());
  }

  private static Optional<Maths> letter(String name) {
    String letter = Greek.letter(name);
    if (letter.matches("[A-Za-z]")) {
      return Optional.of(Maths.same(letter));
    }
    return letter.length() == 1
        ? Greek.latex(letter.charAt(0)).map(command -> new Maths(command, letter))
        : Optional.empty();
  }

  private static Maths word(String text) {
    return new Maths("\\textrm{" + Latex.text(text) + "}", text);
  }

  private boolean take(String token) {
    boolean next = rest.startsWith(token);
    if (next) {
      rest = rest.substring(token.length()).stripLeading();
    }
    return next;
  }

  private Maths fail() {
    failed = true;
    rest = "";
    return Maths.same("?");
  }
}
