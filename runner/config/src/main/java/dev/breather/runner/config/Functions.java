package dev.breather.runner.config;

import dev.breather.runner.config.data.FunctionFile;
import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Names;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Spline;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Interval;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The section functions: formulas with arguments, and tables. */
final class Functions {
  static final String PREFIX = "functions.";

  private static final Pattern HEAD = Pattern.compile("([\\p{L}_][\\p{L}\\w]*)\\s*(?:\\((.*)\\))?");
  private static final int MAX_CHAIN = 20;

  private final Choice choice;
  private final Scope scope;
  private final Map<String, Setting> given = new HashMap<>();
  private final Map<String, Scope.Definition> known = new HashMap<>();
  private final Set<String> underWay = new LinkedHashSet<>();

  Functions(Choice choice, Scope scope) {
    this.choice = choice;
    this.scope = scope;
    for (Setting setting : choice.settings().under(PREFIX)) {
      Matcher head = HEAD.matcher(setting.key().substring(PREFIX.length()));
      if (!head.matches()) {
        choice
            .settings()
            .fault(
                setting,
                " is no name of a function; write such as 'kink(s): 4*atan(exp(s))', or 'depth:"
                    + " depth.csv'");
      } else if (Names.isReserved(head.group(1))
          || choice.has(Keys.PARAMETERS + head.group(1))
          || given.put(head.group(1), setting) != null) {
        choice
            .settings()
            .fault(
                setting,
                ": '"
                    + head.group(1)
                    + "' already has a meaning in formulas; give the function another name");
      }
    }
  }

  /** Finds the faults of those that nothing calls, too. */
  void check() {
    choice.faults().each(given.keySet(), this::find);
  }

  Optional<Scope.Definition> find(String name) {
    Setting setting = given.get(name);
    if (setting != null && !known.containsKey(name)) {
      Value value = choice.pick(setting);
      if (underWay.size() == MAX_CHAIN || !underWay.add(name)) {
        throw value.fault(
            "calls itself, or ends a chain of more than "
                + MAX_CHAIN
                + ", through "
                + String.join(", ", underWay)
                + "; write one of them out");
      }
      try {
        known.put(name, Lists.isPath(setting.key()) ? table(name, value) : formula(value));
      } finally {
        underWay.remove(name);
      }
    }
    return Optional.ofNullable(known.get(name));
  }

  private Scope.Definition formula(Value value) {
    List<String> names =
        Lists.split(
            value.key().substring(value.key().indexOf('(') + 1, value.key().length() - 1), ",");
    if (Set.copyOf(names).size() < names.size()
        || names.stream()
            .anyMatch(
                name ->
                    !Names.isIdentifier(name)
                        || (Names.isReserved(name) && !name.matches("[xyztu]")))) {
      throw value.fault("needs a name of its own for each argument, as in f(s) or f(a, b)");
    }
    List<Variable> arguments =
        IntStream.range(0, names.size()).mapToObj(i -> Variable.input(names.get(i), i)).toList();
    Scope inner =
        new Scope.Within() {
          @Override
          public Scope outer() {
            return scope;
          }

          @Override
          public Set<String> parameterNames() {
            return scope.parameterNames().stream()
                .filter(name -> !names.contains(name))
                .collect(Collectors.toCollection(LinkedHashSet::new));
          }

          @Override
          public String axes() {
            return "xyz";
          }
        };
    Formula body = value.formula(inner, arguments);
    return new Scope.Definition(names.size(), values -> body.with(arguments, values));
  }

  private Scope.Definition table(String name, Value value) {
    Spline spline = choice.settings().read(value, name, file -> FunctionFile.read(file, name));
    return new Scope.Definition(
        1,
        values -> {
          Formula argument = values.get(0);
          warnIfCutOff(name, spline, argument);
          return spline.of(argument);
        });
  }

  /** Only an argument in the position and the time is known before the run. */
  private void warnIfCutOff(String name, Spline spline, Formula argument) {
    if (argument.variables().stream().anyMatch(variable -> variable.inputIndex() >= 0)
        || argument.value().isPresent()
        || !choice.has("domain")
        || !choice.has("end")) {
      return;
    }
    Region region =
        new Region(
            DomainReader.domain(choice.require("domain", ""), scope),
            new Interval(
                choice.orDefault("start", "0").number(scope),
                choice.require("end", "").number(scope)));
    DoubleSummaryStatistics seen =
        IntStream.range(0, 512)
            .mapToObj(region::point)
            .mapToDouble(argument::evaluate)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (spline.isCutOff(seen.getMin(), seen.getMax())) {
      choice
          .settings()
          .warnOnce(
              name,
              PREFIX
                  + name
                  + " is read beyond its data, which has not levelled off there, and keeps its last"
                  + " value; extend the data, or shrink the domain");
    }
  }
}
