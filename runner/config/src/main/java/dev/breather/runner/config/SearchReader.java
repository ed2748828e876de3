package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.CellCondition;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.Names;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Search;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Reads the section find, and continuation. The experiment has no search yet. */
record SearchReader(Settings settings, Experiment experiment, Registry registry) {
  /** Unless it is given, an edge is narrowed to this share of its sweep's range. */
  private static final double USUAL_SHARE = 1e-4;

  /** Adds the keys of the parameters that the condition reads to {@code read}. */
  Search read(Set<String> read) {
    List<String> unswept = new ArrayList<>();
    Optional<Integer> chain =
        single("continuation")
            .flatMap(value -> sweep(value, unswept).map(sweep -> continuable(value, sweep)));
    Optional<Search.Find> find =
        settings.under("find.").isEmpty() ? Optional.empty() : find(read, unswept);
    return new Search(chain.map(OptionalInt::of).orElse(OptionalInt.empty()), find, unswept);
  }

  private Choice first() {
    return new Choice(settings, List.of(), List.of());
  }

  private Optional<Value> single(String key) {
    settings
        .find(key)
        .filter(setting -> setting.values().size() > 1)
        .ifPresent(
            setting -> {
              throw settings.fault(setting, " takes one value, and cannot be a list; keep one");
            });
    return first().find(key);
  }

  private Optional<Integer> sweep(Value value, List<String> unswept) {
    List<Sweep> sweeps = experiment.sweeps();
    String name = Names.spelledOut(value.text().strip());
    Optional<Integer> found =
        experiment
            .sweepsWhere(
                i ->
                    sweeps.get(i).name().equals(name)
                        || sweeps.get(i).key().equals(Keys.canonical(name)))
            .stream()
            .findFirst();
    if (found.isEmpty()) {
      unswept.add(
          value.place()
              + ": "
              + value.key()
              + ": "
              + Words.quote(value.text())
              + " is not swept; give it a list of values, as in 'linspace(0, 1, 11)'"
              + (sweeps.isEmpty()
                  ? ""
                  : ", or name one of "
                      + sweeps.stream().map(Sweep::name).collect(Collectors.joining(", "))));
    }
    return found;
  }

  private int continuable(Value value, int sweep) {
    Function<Integer, List<Object>> stage =
        index -> {
          Job job = experiment.cells().get(index).job();
          return List.of(
              job.problem().domain(),
              job.problem().fields(),
              job.discretization().space().name(),
              job.discretization().isLattice() ? job.discretization().points() : List.of());
        };
    if (experiment.lines(sweep).stream()
        .anyMatch(line -> line.stream().map(stage).distinct().count() > 1)) {
      throw value.fault(
          "changes the domain, the space, the fields or a lattice's sites, so a cell cannot start"
              + " from the one before; continue along another sweep");
    }
    return sweep;
  }

  private Optional<Search.Find> find(Set<String> read, List<String> unswept) {
    Value parameter =
        single("find.parameter").orElseGet(() -> first().require("find.parameter", "v"));
    Value where =
        single("find.where").orElseGet(() -> first().require("find.where", "bounces < 2"));
    Cell cell = experiment.cells().get(0);
    CellCondition condition =
        where.parsed(() -> CellCondition.parse(where.text(), cell.numberNames()));
    condition.reads().forEach(name -> read.add(Keys.PARAMETERS + name));
    Optional<Double> within =
        single("find.within")
            .map(value -> value.positive(new Parameters(first(), List.of(), read)));
    return sweep(parameter, unswept)
        .map(
            sweep -> {
              Sweep swept = experiment.sweeps().get(sweep);
              ToDoubleFunction<Cell> value = listed -> number(sweep, listed);
              DoubleSummaryStatistics range =
                  experiment.cells().stream().mapToDouble(value).summaryStatistics();
              if (Double.isNaN(range.getSum())
                  || swept.role() != Sweep.Role.PLAIN
                  || swept.key().matches("step|points|tolerance.*|initial.noise.seed")) {
                throw parameter.fault(
                    "is not a number of the problem that can take any value; name a parameter");
              }
              return new Search.Find(
                  sweep,
                  condition,
                  within.orElse(USUAL_SHARE * (range.getMax() - range.getMin())),
                  value,
                  (listed, other) -> moved(swept, listed, other));
            });
  }

  /** NaN for a text that is no number. */
  private double number(int sweep, Cell cell) {
    try {
      return experiment.isParameter(sweep)
          ? experiment.parameter(cell, sweep)
          : Formula.constant(experiment.exactValue(cell, sweep), Scope.of(cell.parameters()));
    } catch (FormulaException noNumber) {
      return Double.NaN;
    }
  }

  private Cell moved(Sweep swept, Cell listed, double value) {
    synchronized (settings) {
      List<String> same = Collections.nCopies(swept.values().size(), Numbers.full(value));
      Settings changed =
          settings.with(
              settings.all().stream()
                  .map(
                      given ->
                          given.key().equals(swept.key())
                              ? new Setting(given.key(), same, given.place(), false)
                              : given)
                  .toList());
      CellReader reader = new CellReader(registry, new HashSet<>(), new HashSet<>());
      return settings
          .faults()
          .attempt(() -> reader.read(new Choice(changed, experiment.sweeps(), listed.position())))
          .map(cell -> Cell.sharingNorms(List.of(cell)).get(0))
          .orElseThrow(() -> new InputException(swept.key() + " cannot be " + Numbers.full(value)));
    }
  }
}
