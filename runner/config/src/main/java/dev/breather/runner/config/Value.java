package dev.breather.runner.config;

import dev.breather.api.Parameter;
import dev.breather.api.Provider;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Catalog;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Ranges;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** The text that a key has in one cell, and its readings as a number, a name or a formula. */
record Value(String key, String text, String place, Faults faults) {
  Faults.Recorded fault(String message) {
    return faults.add(place, key + ": " + Words.quote(text) + " " + message);
  }

  /** For a key that must not be given. */
  static void refuse(Optional<Value> given, String message) {
    if (given.isPresent()) {
      throw given.get().fault(message);
    }
  }

  double number(Scope scope) {
    return number(text, scope);
  }

  /** Reads a part of the text, such as one end of an interval. */
  double number(String part, Scope scope) {
    double number = parsed(() -> Formula.constant(part, scope));
    if (!Double.isFinite(number)) {
      throw fault("gives " + number + "; it must be a finite number");
    }
    return number;
  }

  double positive(Scope scope) {
    double number = number(scope);
    if (number <= 0) {
      throw fault("must be above 0");
    }
    return number;
  }

  /** Reads the text, or a part of it, as a value that a parameter or an option may take. */
  double within(Parameter parameter, String part, Scope scope) {
    double number = number(part, scope);
    // 0.3/0.1 is meant as 3.
    if (parameter.isWhole() && Math.abs(number - Math.rint(number)) <= 4 * Math.ulp(number)) {
      number = Math.rint(number);
    }
    if (!Ranges.allows(parameter, number)) {
      throw fault(
          (part.equals(text)
                  ? ""
                  : "gives " + parameter.name() + " = " + Numbers.full(number) + ", which ")
              + "must be "
              + Ranges.describe(parameter));
    }
    return number;
  }

  Formula formula(Scope scope, Collection<Variable> variables) {
    return parsed(() -> Formula.parse(text, scope, variables).from(place));
  }

  /** Turns a fault in a formula into one of this key. */
  <T> T parsed(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (FormulaException e) {
      throw faults.add(place, key + ": " + e.getMessage());
    }
  }

  boolean flag() {
    String word = text.toLowerCase(Locale.ROOT);
    if (!word.matches("true|yes|on|false|no|off")) {
      throw fault("must be true or false");
    }
    return word.matches("true|yes|on");
  }

  String oneOf(List<String> names) {
    String name = text.toLowerCase(Locale.ROOT);
    if (!names.contains(name)) {
      throw fault("is not known; " + Words.suggest(text, names));
    }
    return name;
  }

  <T extends Provider> Loaded<T> provider(Catalog<T> catalog) {
    return catalog.find(oneOf(catalog.names())).orElseThrow();
  }

  /** One item for each axis, from one for all of them or as many. The noun says what they are. */
  <T> List<T> perAxis(List<T> items, String noun, int dimensions) {
    if (items.size() != 1 && items.size() != dimensions) {
      throw fault(
          "has %1$s %2$ss for a domain with %3$s; give one %2$s, or one for each side"
              .formatted(items.size(), noun, Words.count(dimensions, "side")));
    }
    return items.size() == 1 ? Collections.nCopies(dimensions, items.get(0)) : List.copyOf(items);
  }

  /** A piece of the text, such as one side of an equation, under the same key. */
  Value part(String piece) {
    return new Value(key, piece, place, faults);
  }
}
