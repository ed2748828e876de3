package dev.breather.runner.problem;

import dev.breather.runner.formula.CellCondition;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * What a scan does beyond its listed cells.
 *
 * @param chain the sweep along which each cell starts from the one before
 * @param unswept what is wrong for a scan, though not for a run of one cell
 */
public record Search(OptionalInt chain, Optional<Search.Find> find, List<String> unswept) {
  public static final Search NONE = new Search(OptionalInt.empty(), Optional.empty(), List.of());

  /**
   * Asks for the values in a sweep at which a condition changes.
   *
   * @param value a cell's number in that sweep
   * @param moved reads a cell again, with another number there
   */
  public record Find(
      int sweep,
      CellCondition where,
      double within,
      ToDoubleFunction<Cell> value,
      BiFunction<Cell, Double, Cell> moved) {}
}
