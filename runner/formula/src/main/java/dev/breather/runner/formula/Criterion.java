package dev.breather.runner.formula;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A condition: comparisons, joined by and and or. A set of comparisons is a mask of bits.
 *
 * @param margins for each comparison, what is above 0 where it holds
 * @param inclusive those that also hold at 0
 * @param clauses the condition holds if all comparisons of one of these sets do
 */
public record Criterion(List<Formula> margins, int inclusive, List<Integer> clauses) {
  public static final Criterion NEVER = new Criterion(List.of(), 0, List.of());

  /** A comparison with an empty value does not hold. */
  public boolean holds(int comparison, double margin) {
    return margin > 0 || (margin == 0 && (inclusive >> comparison & 1) == 1);
  }

  /** From the set of the comparisons that hold. */
  public boolean holds(int holding) {
    for (int clause : clauses) {
      if ((clause & holding) == clause) {
        return true;
      }
    }
    return false;
  }

  /** Whether the outcome would change with this one comparison. */
  public boolean hangsOn(int comparison, int holding) {
    return holds(holding) != holds(holding ^ 1 << comparison);
  }

  public Criterion map(UnaryOperator<Formula> change) {
    return new Criterion(margins.stream().map(change).toList(), inclusive, clauses);
  }
}
