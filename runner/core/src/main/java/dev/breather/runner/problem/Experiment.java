package dev.breather.runner.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A config, checked and resolved. The last sweep varies fastest among the cells.
 *
 * @param yaml the config with its overrides and defaults, which runs again as it is
 */
public record Experiment(
    String name, List<Sweep> sweeps, List<Cell> cells, String yaml, Labels labels, Search search) {
  /** The indices of some of the sweeps. */
  public List<Integer> sweepsWhere(IntPredicate test) {
    return IntStream.range(0, sweeps.size()).filter(test).boxed().toList();
  }

  /** The different values that something has among the cells, in their order. */
  public <T> List<T> distinct(Function<Cell, T> property) {
    return cells.stream().map(property).distinct().toList();
  }

  /** Its value, if all cells have the same. */
  public <T> Optional<T> shared(Function<Cell, T> property) {
    List<T> values = cells.stream().map(property).distinct().limit(2).toList();
    return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
  }

  /** A cell's values in some of the sweeps, as in "epsilon = 1/2, step = 0.1". */
  public String describe(Cell cell, IntPredicate included) {
    return sweepsWhere(included).stream()
        .map(i -> sweeps.get(i).name() + " = " + value(cell, i))
        .collect(Collectors.joining(", "));
  }

  /** A cell's number in a sweep over a parameter; NaN in any other sweep. */
  public double parameter(Cell cell, int sweep) {
    Sweep swept = sweeps.get(sweep);
    return swept.name().equals(swept.key())
        ? Double.NaN
        : cell.parameters()
            .getOrDefault(
                swept.name(),
                cell.parameters().getOrDefault(swept.name().toLowerCase(Locale.ROOT), Double.NaN));
  }

  public boolean isParameter(int sweep) {
    return !Double.isNaN(parameter(cells.get(0), sweep));
  }

  /** Whether it is over a parameter that is above 0 in all cells. */
  public boolean isPositive(int sweep) {
    return cells.stream().allMatch(cell -> parameter(cell, sweep) > 0);
  }

  /** A cell's value in a sweep, as the user wrote it; a method's options as numbers. */
  public String value(Cell cell, int sweep) {
    if (sweeps.get(sweep).key().equals("integrator")
        && !cell.job().integrator().options().isEmpty()) {
      return cell.job().integrator().name();
    }
    return sweeps.get(sweep).values().get(cell.position().get(sweep));
  }

  /** The same, with all the digits of a value from a range. */
  public String exactValue(Cell cell, int sweep) {
    return sweeps.get(sweep).key().equals("integrator")
        ? value(cell, sweep)
        : sweeps.get(sweep).exact().get(cell.position().get(sweep));
  }

  /** Whether tolerances chose different integrators, which then no sweep names. */
  public boolean mixesIntegrators() {
    return cells.get(0).tolerance().filter(Tolerance::anyIntegrator).isPresent()
        && hasSeveralMethods();
  }

  /** Each member of a family counts as a method. */
  public boolean hasSeveralMethods() {
    return shared(cell -> cell.job().integrator().name()).isEmpty();
  }

  /** Whether the name of a cell's method says all about its value in this sweep. */
  public boolean namesMethod(int sweep) {
    return sweeps.get(sweep).key().equals("integrator")
        || sweeps.get(sweep).role() == Sweep.Role.OPTION;
  }

  /** The first such sweep, or −1. */
  public int methodSweep() {
    return IntStream.range(0, sweeps.size()).filter(this::namesMethod).findFirst().orElse(-1);
  }

  /** A sweep over an option repeats the cells of the methods without it. This keeps the first. */
  public <T> List<T> withoutRepeats(List<T> items, Function<T, Cell> cellOf) {
    return Groups.of(items, item -> withoutOptions(cellOf.apply(item))).stream()
        .map(repeats -> repeats.get(0))
        .toList();
  }

  private List<Object> withoutOptions(Cell cell) {
    List<Integer> others = sweepsWhere(sweep -> sweeps.get(sweep).role() != Sweep.Role.OPTION);
    return List.of(
        cell.job().integrator().name(), others.stream().map(cell.position()::get).toList());
  }

  public Experiment with(List<Cell> others) {
    return new Experiment(name, sweeps, others, yaml, labels, search);
  }

  /** The indices of the cells, in lines along which only one sweep varies. */
  public List<List<Integer>> lines(int sweep) {
    List<Integer> others = sweepsWhere(other -> other != sweep);
    return Groups.of(
        IntStream.range(0, cells.size()).boxed().toList(),
        index -> others.stream().map(cells.get(index).position()::get).toList());
  }

  /** The index of the sweep over a key, or −1. */
  public int sweepOver(String key) {
    return sweeps.stream().map(Sweep::key).toList().indexOf(key);
  }

  /** The same with nothing to sample, for a command that has no use for observables. */
  public Experiment withoutObservations() {
    return with(cells.stream().map(cell -> cell.with(cell.observations().onlyShown())).toList());
  }
}
