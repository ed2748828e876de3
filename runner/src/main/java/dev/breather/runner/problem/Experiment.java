package dev.breather.runner.problem;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A config, checked and resolved. The last sweep varies fastest among the cells.
 *
 * @param yaml the config with its overrides and defaults, which runs again as it is
 */
public record Experiment(String name, List<Sweep> sweeps, List<Cell> cells, String yaml) {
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

  /** A cell's value in a sweep, as the user wrote it. */
  public String value(Cell cell, int sweep) {
    return sweeps.get(sweep).values().get(cell.position().get(sweep));
  }

  /** Whether tolerances chose different integrators, which then no sweep names. */
  public boolean mixesIntegrators() {
    return sweepOver("integrator") < 0
        && cells.stream().map(cell -> cell.job().integrator().name()).distinct().count() > 1;
  }

  public Experiment with(List<Cell> others) {
    return new Experiment(name, sweeps, others, yaml);
  }

  /** The index of the sweep over a key, or −1. */
  public int sweepOver(String key) {
    return sweeps.stream().map(Sweep::key).toList().indexOf(key);
  }
}
