package dev.breather.runner.config;

import dev.breather.api.Equation;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.Names;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Field;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the names of a problem's fields, from the key fields or from its equation. */
final class FieldNames {
  private static final int MAX_COUNT = 32;
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,39}");

  /** These follow initial. or reference. in other keys, or name something else in fields.nc. */
  private static final Pattern TAKEN =
      Pattern.compile("[xyzt]|file|noise|step|integrator|points|space|time|energy|work|work_doubt");

  private FieldNames() {}

  static List<Field> read(Choice choice, Loaded<Equation> equation, Scope scope) {
    Optional<Value> given = choice.find("fields");
    if (TypedReader.isTyped(choice)) {
      Value typed = choice.require("equation", "");
      List<String> names = TypedReader.fields(typed, scope);
      Value.refuse(
          given.filter(value -> !value.text().strip().equals(String.join(" ", names))),
          "does not go with a typed equation, which names its own ("
              + String.join(" ", names)
              + "); remove the key");
      return checked(names, typed, scope);
    }
    if (!(equation.provider() instanceof CustomEquation)) {
      List<String> own = equation.provider().fields();
      Value.refuse(
          given,
          "does not go with 'equation: %s', which names its own (%s); remove the key, or set 'equation: custom'"
              .formatted(equation.name(), String.join(" ", own)));
      return checked(own, choice.require("equation", equation.name()), scope);
    }
    if (given.isEmpty()) {
      return List.of(Field.U);
    }
    Settings settings = choice.settings();
    Setting setting = settings.find("fields").orElseThrow();
    if (setting.values().size() > 1) {
      String names = Words.printable(String.join(" ", setting.values()));
      throw settings.fault(
          setting,
          ": a list is a sweep; separate the names by spaces, as in 'fields: " + names + "'");
    }
    return checked(List.of(given.get().text().strip().split("[\\s,]+", -1)), given.get(), scope);
  }

  private static List<Field> checked(List<String> names, Value source, Scope scope) {
    if (names.isEmpty() || names.size() > MAX_COUNT) {
      throw source.fault("has " + names.size() + " fields; there must be from 1 to " + MAX_COUNT);
    }
    for (int i = 0; i < names.size(); i++) {
      Optional<String> clash = clash(names.get(i), scope);
      for (int j = 0; j < names.size() && clash.isEmpty(); j++) {
        clash = i == j ? clash : clash(names.get(i), names.get(j));
      }
      if (clash.isPresent()) {
        throw source.fault("has the field " + Words.quote(names.get(i)) + ", " + clash.get());
      }
    }
    return names.stream().map(Field::new).toList();
  }

  private static Optional<String> clash(String name, Scope scope) {
    if (name.equals(Field.U.name())) {
      return Optional.empty();
    }
    if (!NAME.matcher(name).matches()) {
      return Optional.of(
          "which is no name; use up to 40 of a to z, digits and _, starting with a letter, and put"
              + " spaces between the fields");
    }
    if (TAKEN.matcher(name.toLowerCase(Locale.ROOT)).matches() || !isFreeInFormulas(name)) {
      return Optional.of("whose name already has a meaning in formulas, keys or files; rename it");
    }
    return scope.parameterNames().contains(name)
        ? Optional.of("and a parameter has that name too; rename one of them")
        : Optional.empty();
  }

  private static Optional<String> clash(String name, String other) {
    if (name.equalsIgnoreCase(other)) {
      return Optional.of("twice, since keys ignore letter case; rename one of them");
    }
    return Stream.of("t", "x", "y", "z")
        .filter(variable -> name.equalsIgnoreCase(other + variable))
        .map(
            variable ->
                "which is also the derivative of " + other + " by " + variable + "; rename it")
        .findFirst();
  }

  /** A function or a constant would be read in the field's place. */
  private static boolean isFreeInFormulas(String name) {
    Variable variable = Variable.input(name, 0);
    try {
      return !Names.isReserved(name)
          && Formula.parse(name, Scope.of(Map.of()), List.of(variable)).reads(variable);
    } catch (FormulaException function) {
      return false;
    }
  }
}
