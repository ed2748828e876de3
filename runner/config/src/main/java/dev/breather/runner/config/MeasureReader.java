package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.MeasureBook;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.formula.Names;
import dev.breather.runner.formula.Observable;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.TimeTerm;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Reads the section measure, and stop. */
record MeasureReader(Choice choice, Scope scope, Map<String, Observable> observables) {
  private static final List<String> SUFFIXES = List.of("", "_min", "_max", "_mean", "_error");

  Measures read(Supplier<Problem> reading) {
    List<Setting> given = choice.settings().under(Measures.PREFIX);
    if (given.isEmpty() && !choice.has("stop")) {
      return Measures.NONE;
    }
    if (given.size() > ObservationReader.MAX_COUNT) {
      throw choice
          .settings()
          .fault(
              "measure has more entries than the limit of "
                  + ObservationReader.MAX_COUNT
                  + "; remove some");
    }
    Map<String, Value> values =
        choice
            .faults()
            .byItem(
                given.stream()
                    .map(setting -> setting.key().substring(Measures.PREFIX.length()))
                    .toList(),
                this::value);
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((name, value) -> texts.put(name, value.text()));
    Problem problem = reading.get();
    MeasureBook book =
        new MeasureBook(scope, problem.symbols(), problem.start(), observables, texts);
    choice
        .faults()
        .byItem(
            values.keySet(),
            name -> {
              Value value = Objects.requireNonNull(values.get(name));
              return checked(value, book, problem, () -> book.measure(name));
            });
    choice
        .settings()
        .find("stop")
        .map(this::single)
        .ifPresent(value -> checked(value, book, problem, () -> List.of(book.stop(value.text()))));
    return book.measures();
  }

  private Value single(Setting setting) {
    if (setting.values().size() > 1) {
      throw choice
          .settings()
          .fault(setting, " is one formula, and cannot be a list; sweep a parameter in it");
    }
    return choice.pick(setting);
  }

  private Value value(String name) {
    Setting setting = choice.settings().find(Measures.PREFIX + name).orElseThrow();
    Optional<String> clash =
        ObservationReader.clash(choice, name, "measure")
            .or(
                () ->
                    meaning(name)
                        .map(
                            what ->
                                "the name is already that of "
                                    + what
                                    + "; give the measure another name"));
    if (clash.isPresent()) {
      throw choice
          .faults()
          .add(setting.place(), Words.printable(setting.key()) + ": " + clash.get());
    }
    return single(setting);
  }

  private Optional<String> meaning(String name) {
    if (scope.parameterNames().contains(name)) {
      return Optional.of("a parameter");
    }
    if (name.matches("start|end|and|or") || Names.isReserved(name)) {
      return Optional.of("something in formulas");
    }
    return observables.keySet().stream()
        .filter(other -> SUFFIXES.stream().anyMatch(suffix -> name.equals(other + suffix)))
        .map(
            other ->
                (name.equals(other) ? "the observable " : "a column of the observable ") + other)
        .findFirst()
        .or(
            () ->
                Optional.of("another measure's error")
                    .filter(
                        what ->
                            name.endsWith("_error")
                                && choice.has(Measures.PREFIX + name.replaceFirst("_error$", ""))));
  }

  private List<TimeTerm> checked(
      Value value, MeasureBook book, Problem problem, Supplier<List<TimeTerm>> parser) {
    int known = book.reductions().size();
    List<TimeTerm> terms = value.parsed(parser);
    ObservationReader.requireInBox(
        value, book.reductions().subList(known, book.reductions().size()), problem);
    for (TimeTerm term : terms) {
      OptionalDouble number = term.body().value();
      if (number.isPresent() && !Double.isFinite(number.getAsDouble())) {
        throw value.fault("gives no finite number; mend the formula");
      }
      if (term.kind() == TimeTerm.Kind.NTH_TIME
          && number.stream().anyMatch(n -> n < 1 || n % 1 != 0)) {
        throw value.fault(
            "asks for turn number "
                + Numbers.brief(number.getAsDouble())
                + "; give a whole number from 1 on");
      }
      if (term.kind().hasWindow()) {
        requireWindow(value, term, problem);
      }
    }
    return terms;
  }

  /** A stop can only bring the end forward, which fills no window that opens at a fixed time. */
  private void requireWindow(Value value, TimeTerm term, Problem problem) {
    Map<Variable, Double> end = Map.of(Measures.END, problem.end());
    OptionalDouble from = (choice.has("stop") ? term.from() : term.from().given(end)).value();
    OptionalDouble to = term.to().given(end).value();
    if (from.isPresent() && to.isPresent() && !(from.getAsDouble() < to.getAsDouble())) {
      throw value.fault(
          "has an empty window, from t = "
              + Numbers.brief(from.getAsDouble())
              + " to "
              + Numbers.brief(to.getAsDouble())
              + "; put the earlier time first, and the end of the run after it");
    }
  }
}
