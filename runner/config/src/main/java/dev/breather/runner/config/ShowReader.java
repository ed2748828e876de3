package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the section show: formulas that are drawn as the fields are. */
record ShowReader(Choice choice, Scope scope) {
  private static final int MAX_COUNT = 20;

  Map<String, Formula> read(Supplier<Problem> problem) {
    List<String> names =
        choice.settings().under(Observations.SHOW).stream()
            .map(setting -> setting.key().substring(Observations.SHOW.length()))
            .toList();
    if (names.size() > MAX_COUNT) {
      throw choice
          .settings()
          .fault("show has more entries than the limit of " + MAX_COUNT + "; remove some");
    }
    return choice.faults().byItem(names, name -> formula(name, names, problem.get()));
  }

  private Formula formula(String name, List<String> names, Problem problem) {
    Settings settings = choice.settings();
    Setting setting = settings.find(Observations.SHOW + name).orElseThrow();
    if (!ObservationReader.NAME.matcher(name).matches()) {
      throw choice
          .faults()
          .add(
              setting.place(),
              Words.printable(setting.key())
                  + ": this cannot name a file; use up to 40 of a to z, A to Z, digits and _,"
                  + " starting with a letter");
    }
    // Some file systems ignore the case of letters.
    if (Stream.concat(names.stream(), problem.fields().stream().map(Field::name))
            .filter(name::equalsIgnoreCase)
            .count()
        > 1) {
      throw settings.fault(
          setting, ": a field or another picture has this name, whatever its case; choose another");
    }
    if (setting.values().size() > 1) {
      throw settings.fault(
          setting, ": a picture is one formula, and cannot be a list; give each its own name");
    }
    Value value = choice.pick(setting);
    List<Variable> variables =
        Stream.concat(problem.symbols().local().stream(), Stream.of(Variable.T)).toList();
    return value.parsed(() -> Formula.parse(value.text(), scope, variables)).from(value.place());
  }
}
