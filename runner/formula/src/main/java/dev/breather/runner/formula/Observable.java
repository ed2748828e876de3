package dev.breather.runner.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A formula that gives one number at a time.
 *
 * @param value a formula in t and the results of the reductions
 * @param reductions each may read the results of those before it
 */
public record Observable(Formula value, List<Reduction> reductions, Symbols symbols) {
  /** Parses the text, or throws a {@link FormulaException}. */
  public static Observable parse(String text, Scope scope, Symbols symbols) {
    return new ObservableParser(text, scope, symbols, new ArrayList<>()).observable();
  }

  /** With the file and line that gave it. */
  public Observable from(String fileAndLine) {
    return new Observable(value.from(fileAndLine), reductions, symbols);
  }

  /** A spelling that depends neither on spaces nor on the names of parameters. */
  public String canonical() {
    return value.canonical()
        + reductions.stream().map(part -> ";" + part.canonical()).collect(Collectors.joining());
  }

  /** Whether it is a positive multiple of one mode's energy. */
  public boolean isModeEnergy() {
    return reductions.size() == 1
        && reductions.get(0).kind() == Reduction.Kind.MODE_ENERGY
        && Algebra.derivative(value.root(), symbols.result(0))
            .filter(slope -> slope instanceof Node.Constant factor && factor.value() > 0)
            .isPresent()
        && value.at(symbols.result(0), 0).isZero();
  }
}
