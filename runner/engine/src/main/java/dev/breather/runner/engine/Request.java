package dev.breather.runner.engine;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.solution.Quantity;
import java.util.Set;

/**
 * What to solve. A cell with a tolerance is as sure as that demands.
 *
 * @param wanted the quantities whose errors a check should find
 * @param assurance for a cell with a fixed step
 */
public record Request(Cell cell, Set<Quantity> wanted, Assurance assurance, Storage storage) {
  /** Without a check. */
  public Request(Cell cell, Storage storage) {
    this(cell, Set.of(), Assurance.NONE, storage);
  }
}
