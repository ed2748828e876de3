package dev.breather.runner.engine;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.solution.Quantity;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What to solve. A cell with a tolerance is as sure as that demands.
 *
 * @param wanted the quantities whose errors a check should find
 * @param assurance for a cell with a fixed step
 */
public record Request(Cell cell, Set<Quantity> wanted, Assurance assurance, Storage storage) {
  /** Everything that a cell observes and measures, at the end or also summed up over time. */
  public static Set<Quantity> all(Cell cell, Set<Quantity.Statistic> statistics) {
    Set<Quantity> all = new LinkedHashSet<>(List.of(Quantity.FIELDS));
    Quantity.Observed.all(cell.observations().names()).stream()
        .filter(one -> statistics.contains(one.statistic()))
        .forEach(all::add);
    Measures measures = cell.observations().measures();
    measures.names().forEach(name -> all.add(new Quantity.Measured(name)));
    measures.stop().ifPresent(term -> all.add(Quantity.STOP));
    return all;
  }

  /** Without a check. */
  public Request(Cell cell, Storage storage) {
    this(cell, Set.of(), Assurance.NONE, storage);
  }
}
