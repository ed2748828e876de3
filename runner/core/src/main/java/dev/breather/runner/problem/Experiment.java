package dev.breather.runner.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
    String name, List<Sweep> sweeps, List<Cell> cells, String yaml, Labels labels) {
  /** A cell's values in some of the sweeps, as in "epsilon = 1/2, step = 0.1". */
  public String describe(Cell cell, IntPredicate included) {
    return IntStream.range(0, sweeps.size())
        .filter(included)
        .mapToObj(i -> sweeps.get(i).name() + " = " + value(cell, i))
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
    return cells.stream().map(cell -> cell.job().integrator().name()).distinct().count() > 1;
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
    Set<List<Object>> seen = new HashSet<>();
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      Cell cell = cellOf.apply(item);
      List<Object> key = new ArrayList<>(List.of(cell.job().integrator().name()));
      for (int i = 0; i < sweeps.size(); i++) {
        key.add(sweeps.get(i).role() == Sweep.Role.OPTION ? 0 : cell.position().get(i));
      }
      if (seen.add(key)) {
        kept.add(item);
      }
    }
    return kept;
  }

  public Experiment with(List<Cell> others) {
    return new Experiment(name, sweeps, others, yaml, labels);
  }

  /** The index of the sweep over a key, or −1. */
  public int sweepOver(String key) {
    return sweeps.stream().map(Sweep::key).toList().indexOf(key);
  }

  /** The same with nothing to sample, for a command that has no use for observables. */
  public Experiment withoutObservations() {
    return with(cells.stream().map(cell -> cell.with(Observations.NONE)).toList());
  }
}
