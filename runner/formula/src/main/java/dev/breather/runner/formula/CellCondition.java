package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A condition on the numbers of a finished cell.
 *
 * @param names by the indices of their variables
 */
public record CellCondition(String text, List<String> names, Criterion criterion) {
  static final class Reader extends Parser {
    private final List<String> names;

    Reader(String text, List<String> names) {
      super(
          text,
          Scope.of(Map.of()),
          IntStream.range(0, names.size()).mapToObj(i -> Variable.input(names.get(i), i)).toList());
      this.names = names;
    }

    @Override
    boolean endsProduct(Token name) {
      return ConditionGrammar.joins(name);
    }

    @Override
    String advice(String name, Set<String> known) {
      return Words.nearest(name, names)
          .map(near -> "did you mean '" + near + "'?")
          .orElse(
              "it can use the measures, the observables at the end and the parameters: "
                  + String.join(", ", names)
                  + ". Give any other number a name under measure");
    }
  }

  /** Throws a {@link FormulaException} for a fault. */
  public static CellCondition parse(String text, List<String> names) {
    Reader reader = new Reader(text, names);
    Criterion criterion = ConditionGrammar.read(reader);
    reader.finish();
    return new CellCondition(text, names, criterion);
  }

  /** The names that it uses. */
  public List<String> reads() {
    return criterion.margins().stream()
        .flatMap(margin -> margin.variables().stream())
        .map(Variable::symbol)
        .distinct()
        .toList();
  }

  /** For each comparison, what is above 0 where it holds. */
  public List<Double> margins(ToDoubleFunction<String> values) {
    return criterion.margins().stream()
        .map(
            margin ->
                margin
                    .given(
                        margin.variables().stream()
                            .collect(
                                Collectors.toMap(
                                    variable -> variable,
                                    variable -> values.applyAsDouble(variable.symbol()))))
                    .value()
                    .orElse(Double.NaN))
        .toList();
  }

  /** The comparisons that hold, as a mask of bits. */
  public int holding(List<Double> margins) {
    return IntStream.range(0, margins.size())
        .filter(i -> criterion.holds(i, margins.get(i)))
        .map(i -> 1 << i)
        .sum();
  }

  public boolean holds(List<Double> margins) {
    return criterion.holds(holding(margins));
  }
}
