package dev.breather.runner.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables of observables, numbered as inputs: for each field its value, its rate and three
 * slopes; then the coordinates; then the results of reductions.
 */
public record Symbols(List<String> fields, int dimensions) {
  private static final List<String> SUFFIXES = List.of("", "t", "x", "y", "z");
  private static final int PER_FIELD = 5;

  /** What a variable of a field stands for. Its axis is −1 unless it is a slope. */
  public record Quantity(Variable variable, int field, boolean isRate, int axis) {}

  public Quantity quantity(int field, boolean isRate, int axis) {
    int part = isRate ? 1 : axis < 0 ? 0 : 2 + axis;
    return new Quantity(
        Variable.input(fields.get(field) + SUFFIXES.get(part), PER_FIELD * field + part),
        field,
        isRate,
        axis);
  }

  /** Each field comes before its derivatives. */
  public List<Quantity> quantities() {
    List<Quantity> all = new ArrayList<>();
    for (int field = 0; field < fields.size(); field++) {
      all.add(quantity(field, false, -1));
      all.add(quantity(field, true, -1));
      for (int axis = 0; axis < dimensions; axis++) {
        all.add(quantity(field, false, axis));
      }
    }
    return all;
  }

  /** An input, unlike {@link Variable#X}, since observables are also read between grid points. */
  public Variable coordinate(int axis) {
    return Variable.input(SUFFIXES.get(2 + axis), PER_FIELD * fields.size() + axis);
  }

  /** The result of an observable's reduction with this number. */
  public Variable result(int reduction) {
    return Variable.input("#" + reduction, PER_FIELD * fields.size() + dimensions + reduction);
  }

  /** Those that differ from place to place. */
  public List<Variable> local() {
    return Stream.concat(
            quantities().stream().map(Quantity::variable),
            IntStream.range(0, dimensions).mapToObj(this::coordinate))
        .toList();
  }
}
