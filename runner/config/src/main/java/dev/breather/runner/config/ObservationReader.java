package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Observable;
import dev.breather.runner.formula.Reduction;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads the section observe, and output.sample. */
record ObservationReader(Choice choice, Scope scope) {
  static final int MAX_COUNT = 1000;
  static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,39}");

  /** The other columns of series.csv and scan.csv, and the other variables of series.nc. */
  private static final Set<String> TAKEN =
      Set.of(
          "t",
          "time",
          "sample",
          "cell",
          "status",
          "fields",
          "note",
          "energy",
          "energy_drift",
          "work",
          "work_doubt",
          "imbalance",
          "error_estimate",
          "integrator",
          "points",
          "step");

  private static final List<String> STATISTICS = List.of("_min", "_max", "_mean");

  Observations read(Supplier<Problem> problem) {
    Settings settings = choice.settings();
    List<Setting> given = settings.under(Observations.PREFIX);
    Supplier<OptionalDouble> interval = choice.interval("output.sample", scope);
    if (given.isEmpty()) {
      if (interval.get().isPresent()) {
        choice.faults().note("output.sample has no effect, since there is nothing under observe");
      }
      return new Observations(
          Map.of(),
          OptionalDouble.empty(),
          new MeasureReader(choice, scope, Map.of()).read(problem),
          new ShowReader(choice, scope).read(problem));
    }
    if (given.size() > MAX_COUNT) {
      throw settings.fault(
          "observe has more entries than the limit of " + MAX_COUNT + "; remove some");
    }
    List<String> names =
        given.stream()
            .map(setting -> setting.key().substring(Observations.PREFIX.length()))
            .toList();
    Map<String, Observable> byName =
        choice.faults().byItem(names, name -> observable(name, problem));
    return new Observations(
        byName,
        interval.get(),
        new MeasureReader(choice, scope, byName).read(problem),
        new ShowReader(choice, scope).read(problem));
  }

  /** Why a name cannot be that of an observable or a measure, which the noun says. */
  static Optional<String> clash(Choice choice, String name, String noun) {
    if (!NAME.matcher(name).matches()) {
      return Optional.of(
          "this cannot name a column; use up to 40 of a to z, A to Z, digits and _, starting with a"
              + " letter");
    }
    if (TAKEN.contains(name)) {
      return Optional.of(
          "the results have their own '" + name + "'; give the " + noun + " another name");
    }
    for (String suffix : STATISTICS) {
      if (choice.has(Observations.PREFIX + name + suffix)) {
        return Optional.of(
            "its column "
                + name
                + suffix
                + " in a scan clashes with the observable of that name; rename one of them");
      }
    }
    for (Sweep sweep : choice.sweeps()) {
      String column = sweep.name().replaceAll("[.-]", "_");
      if (column.equals(name)
          || STATISTICS.stream().anyMatch(suffix -> column.equals(name + suffix))) {
        return Optional.of(
            "its columns clash with that of the swept key "
                + sweep.key()
                + "; give the "
                + noun
                + " another name");
      }
    }
    return Optional.empty();
  }

  private Observable observable(String name, Supplier<Problem> reading) {
    Setting setting = choice.settings().find(Observations.PREFIX + name).orElseThrow();
    String key = Words.printable(setting.key());
    clash(choice, name, "observable")
        .ifPresent(reason -> choice.faults().add(setting.place(), key + ": " + reason));
    if (setting.values().size() > 1) {
      throw choice
          .settings()
          .fault(
              setting,
              ": an observable is one formula, and cannot be a list; give each its own name, or"
                  + " sweep a parameter in it");
    }
    Value value = choice.pick(setting);
    Problem problem = reading.get();
    Symbols symbols = problem.symbols();
    Observable observable =
        value.parsed(() -> Observable.parse(value.text(), scope, symbols)).from(value.place());
    requireInBox(value, observable.reductions(), problem);
    if (observable.value().value().stream().anyMatch(number -> !Double.isFinite(number))) {
      throw value.fault("gives no finite number; mend the formula");
    }
    return observable;
  }

  static void requireInBox(Value value, List<Reduction> reductions, Problem problem) {
    for (Reduction reduction : reductions) {
      for (int i = 0;
          reduction.kind() != Reduction.Kind.MODE_ENERGY && i < reduction.arguments().size();
          i++) {
        requireInBox(
            value,
            reduction.arguments().get(i),
            reduction.kind() == Reduction.Kind.AT ? i : 0,
            problem);
      }
    }
  }

  /** A point that moves with t is tried at both ends of the run. */
  private static void requireInBox(Value value, Formula position, int axis, Problem problem) {
    Interval side = problem.domain().get(axis);
    for (double time : new double[] {problem.start(), problem.end()}) {
      OptionalDouble place = position.at(Variable.T, time).value();
      if (place.isPresent() && !side.holds(place.getAsDouble())) {
        throw value.fault(
            "reads %s = %s%s, outside the domain (%s, %s); move the point, or widen the domain"
                .formatted(
                    Variable.axes(3).get(axis).symbol(),
                    Numbers.significant(place.getAsDouble(), 12),
                    position.reads(Variable.T) ? " at t = " + Numbers.brief(time) : "",
                    Numbers.significant(side.lower(), 12),
                    Numbers.significant(side.upper(), 12)));
      }
    }
  }
}
