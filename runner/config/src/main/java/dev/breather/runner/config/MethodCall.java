package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.api.Parameter;
import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a method with its options, as in saba(stages=n + 1). */
final class MethodCall {
  private static final Pattern LIKE_A_CALL = Pattern.compile("(?s).*[()=].*");
  private static final Pattern CALL = Pattern.compile("(?s)([^(]*)\\((.*)\\)");
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)([^=]*[^=\\s])\\s*=\\s*(\\S.*)");

  private final Value value;
  private final String name;
  private final String arguments;

  MethodCall(Value value) {
    this.value = value;
    Matcher call = CALL.matcher(value.text().strip());
    if (call.matches()) {
      name = call.group(1).strip();
      arguments = call.group(2).strip();
    } else if (LIKE_A_CALL.matcher(value.text()).matches()) {
      throw value.fault(
          "is not a method with options; write them in brackets, as in saba(stages=3)");
    } else {
      name = value.text();
      arguments = "";
    }
  }

  /** The value without the brackets. */
  Value family() {
    return new Value(value.key(), name, value.place(), value.faults());
  }

  Loaded<Integrator> member(Loaded<Integrator> family, Scope scope) {
    if (arguments.isEmpty()) {
      return family;
    }
    List<Parameter> options = family.provider().options();
    if (options.isEmpty()) {
      throw value.fault("gives options, but " + family.name() + " has none; remove the brackets");
    }
    Map<String, Double> given = new HashMap<>();
    for (String argument : Lists.split(arguments, ",;")) {
      Matcher assignment = ASSIGNMENT.matcher(argument);
      if (!assignment.matches()) {
        Parameter first = options.get(0);
        throw value.fault(
            "needs a name and a value for each option, as in %s(%s=%s)"
                .formatted(
                    family.name(), first.name(), Numbers.full(first.defaultValue().orElseThrow())));
      }
      Parameter option = option(assignment.group(1), options);
      double number = value.within(option, assignment.group(2), scope);
      if (given.put(option.name(), number) != null) {
        throw value.fault("gives " + option.name() + " twice; keep one");
      }
    }
    try {
      return Members.with(family, given);
    } catch (IllegalArgumentException e) {
      throw value.fault("is refused by " + family.name() + ": " + e.getMessage());
    } catch (RuntimeException | LinkageError e) {
      throw value.fault("fails in " + family.origin().label() + ", which threw " + e);
    }
  }

  private Parameter option(String written, List<Parameter> options) {
    for (Parameter option : options) {
      if (option.name().equalsIgnoreCase(written)) {
        return option;
      }
    }
    throw value.fault(
        "has the unknown option "
            + Words.quote(written)
            + "; "
            + Words.suggest(written, options.stream().map(Parameter::name).toList()));
  }
}
