package dev.breather.runner.formula;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Numbers to draw from one run.
 *
 * @param reductions all that the terms read
 * @param terms each may read those before it, and {@link #END}
 * @param byName the term of each measure, in the config's order
 * @param texts what the config says, by its keys
 * @param skipsGaps whether times at which a formula is empty are left out, and do not empty the
 *     result
 */
public record Measures(
    Symbols symbols,
    List<Reduction> reductions,
    List<TimeTerm> terms,
    Map<String, Integer> byName,
    Map<String, String> texts,
    boolean skipsGaps) {
  public static final Measures NONE =
      new Measures(new Symbols(List.of(), 0), List.of(), List.of(), Map.of(), Map.of(), false);

  /** What comes before a name in its key. */
  public static final String PREFIX = "measure.";

  /** These variables lie beyond all others, and are replaced by numbers before any evaluation. */
  private static final int FIRST_INDEX = 1 << 30;

  /** The time at which the run ended. */
  public static final Variable END = Variable.input("@end", FIRST_INDEX);

  /** The result of the term with this number. */
  public static Variable variable(int term) {
    return Variable.input("@" + term, FIRST_INDEX + 1 + term);
  }

  /** The number of the term whose result a variable is; negative for any other variable. */
  public static int term(Variable variable) {
    return variable.inputIndex() - FIRST_INDEX - 1;
  }

  public boolean isEmpty() {
    return terms.isEmpty();
  }

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** Some of them, where no term reads another. */
  public Measures only(List<String> names) {
    Map<String, Integer> kept = new LinkedHashMap<>();
    names.forEach(name -> kept.put(name, kept.size()));
    return new Measures(
        symbols,
        reductions,
        names.stream().map(name -> terms.get(Objects.requireNonNull(byName.get(name)))).toList(),
        kept,
        texts,
        skipsGaps);
  }

  /** The number of the term that ends the run. */
  public OptionalInt stop() {
    return IntStream.range(0, terms.size())
        .filter(i -> terms.get(i).kind() == TimeTerm.Kind.STOP)
        .findFirst();
  }

  /** The numbers of the reductions that some formulas read, directly or through others. */
  public BitSet reductionsOf(Collection<Formula> formulas) {
    BitSet read = new BitSet();
    int first = symbols.result(0).inputIndex();
    Consumer<Formula> note =
        formula ->
            formula.variables().stream()
                .mapToInt(variable -> variable.inputIndex() - first)
                .filter(index -> index >= 0 && index < reductions.size())
                .forEach(read::set);
    formulas.forEach(note);
    for (int i = read.length() - 1; i >= 0; i = read.previousSetBit(i - 1)) {
      reductions.get(i).formulas().forEach(note);
    }
    return read;
  }

  /** The results that some formulas read: those of terms, and {@link #END}. */
  public Set<Variable> inputsOf(Collection<Formula> formulas) {
    return Stream.concat(
            formulas.stream(),
            reductionsOf(formulas).stream()
                .boxed()
                .flatMap(i -> reductions.get(i).formulas().stream()))
        .flatMap(formula -> formula.variables().stream())
        .filter(variable -> variable.inputIndex() >= FIRST_INDEX)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The earliest time that any measure may read; infinite if there is none. */
  public double earliest(double start, double end) {
    Map<Variable, Double> known = stop().isPresent() ? Map.of() : Map.of(END, end);
    return terms.stream()
        .filter(term -> TimeTerm.Kind.functions().contains(term.kind()))
        .mapToDouble(term -> term.from().given(known).value().orElse(start))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A spelling that depends neither on spaces nor on the names of parameters. */
  public String canonical() {
    return Stream.concat(
                reductions.stream().map(Reduction::canonical),
                terms.stream().map(TimeTerm::canonical))
            .collect(Collectors.joining(";"))
        + byName;
  }
}
