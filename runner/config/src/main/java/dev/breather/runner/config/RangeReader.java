package dev.breather.runner.config;

import dev.breather.api.Parameter;
import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads linspace(a, b, n) and geomspace(a, b, n), without expanding them. */
final class RangeReader {
  private static final Pattern CALL =
      Pattern.compile("(?i)(?<![\\p{L}_])(linspace|geomspace)\\s*\\(");

  /** Keys whose values are names or text, in which these words mean nothing special. */
  private static final Pattern TEXT_KEYS =
      Pattern.compile(
          "(initial|reference)\\.file|outside\\..*|functions\\.[^(]*|(reference\\.)?integrator|labels\\..*");

  private final Settings settings;
  private final Set<String> parametersRead;
  private final List<List<Parameter>> declared = new ArrayList<>();
  private final Set<String> parameterNames = new HashSet<>();

  RangeReader(Settings settings, Registry registry, Set<String> parametersRead) {
    this.settings = settings;
    this.parametersRead = parametersRead;
    for (String name : settings.find("equation").map(Setting::values).orElse(List.of())) {
      registry
          .equations()
          .find(name.toLowerCase(Locale.ROOT))
          .ifPresent(equation -> declared.add(equation.provider().parameters()));
    }
    if (declared.isEmpty()) {
      // The unknown equation is reported elsewhere, and no false errors should follow from it.
      declared.add(
          registry.equations().all().stream()
              .flatMap(equation -> equation.provider().parameters().stream())
              .toList());
    }
    declared.forEach(list -> list.forEach(parameter -> noteParameter(parameter.name())));
    settings.under(Keys.PARAMETERS).forEach(setting -> noteParameter(Keys.parameter(setting)));
  }

  private void noteParameter(String name) {
    parameterNames.add(name.toLowerCase(Locale.ROOT));
  }

  /** Empty if the item is an ordinary value. */
  Optional<Progression> read(Setting setting, String item) {
    Optional<String> function = function(setting, item);
    if (function.isEmpty()) {
      return Optional.empty();
    }
    Value value = new Value(setting.key(), item, setting.place(), settings.faults());
    List<String> arguments = arguments(item);
    if (arguments.size() != 3) {
      throw value.fault(
          "is not a range; write %s(first, last, count) as a whole value or an item of a list, with any arithmetic inside its brackets"
              .formatted(function.get()));
    }
    Set<Progression> readings = new HashSet<>();
    for (List<Parameter> ofEquation : declared) {
      readings.add(progression(value, function.get().equals("geomspace"), arguments, ofEquation));
    }
    if (readings.size() > 1) {
      throw value.fault("reads a default that differs between the equations; give that parameter");
    }
    return readings.stream().findFirst();
  }

  /** Beside a parameter of the same name, only three arguments make a range: one is a product. */
  private Optional<String> function(Setting setting, String item) {
    Matcher call = CALL.matcher(item);
    while (!TEXT_KEYS.matcher(setting.key()).matches() && call.find()) {
      String name = call.group(1).toLowerCase(Locale.ROOT);
      boolean owned = parameterNames.stream().anyMatch(own -> own.endsWith(name));
      if (!owned || arguments(item).size() == 3) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** None unless the item is one call from end to end. */
  private static List<String> arguments(String item) {
    Matcher call = CALL.matcher(item);
    if (!call.lookingAt()) {
      return List.of();
    }
    int depth = 1;
    int end = call.end();
    for (; end < item.length() && depth > 0; end++) {
      depth += item.charAt(end) == '(' ? 1 : item.charAt(end) == ')' ? -1 : 0;
    }
    return depth == 0 && end == item.length()
        ? Lists.split(item.substring(call.end(), end - 1), ",;")
        : List.of();
  }

  private Progression progression(
      Value value, boolean geometric, List<String> arguments, List<Parameter> ofEquation) {
    Scope scope =
        new Parameters(
            new Choice(settings, List.of(), List.of()),
            ofEquation,
            parametersRead,
            parameter -> requireFixed(parameter, value));
    double first = value.number(arguments.get(0), scope);
    double last = value.number(arguments.get(1), scope);
    double count = value.number(arguments.get(2), scope);
    if (Math.rint(count) < 1 || Math.abs(count - Math.rint(count)) > 4 * Math.ulp(count)) {
      throw value.fault(
          "asks for "
              + Numbers.full(count)
              + " values; its last argument is a count, so give a whole number from 1 on");
    }
    if (geometric && Math.signum(first) * Math.signum(last) <= 0) {
      throw value.fault("cannot reach or cross 0; give two ends of one sign, or use linspace");
    }
    return new Progression(geometric, first, last, Math.rint(count));
  }

  private void requireFixed(Setting parameter, Value range) {
    if (parameter.values().size() > 1
        || parameter.values().stream().anyMatch(item -> function(parameter, item).isPresent())) {
      throw range.fault(
          "reads "
              + parameter.key()
              + ", which is swept; give the range to a parameter of its own, and combine the two in"
              + " a formula");
    }
  }
}
