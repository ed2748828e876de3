package dev.breather.runner.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Gathers the measures and the stop of one cell, which share their terms and reductions. */
public final class MeasureBook {
  private static final int MAX_CHAIN = 20;

  /** The stop reads each measure that it names anew, since its counts are those so far. */
  private static final int MAX_NAMED_IN_STOP = 50;

  final Scope scope;
  final Symbols symbols;
  final double start;
  final List<Reduction> reductions = new ArrayList<>();
  private final Map<String, Observable> observables;
  private final Map<String, String> given;
  private final List<TimeTerm> terms = new ArrayList<>();
  private final Map<String, Integer> named = new HashMap<>();
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final List<String> underWay = new ArrayList<>();
  private int namedInStop;

  /** {@code given} holds the text of each measure, by its name. */
  public MeasureBook(
      Scope scope,
      Symbols symbols,
      double start,
      Map<String, Observable> observables,
      Map<String, String> given) {
    this.scope = scope;
    this.symbols = symbols;
    this.start = start;
    this.observables = observables;
    this.given = given;
    given.forEach((name, text) -> texts.put(Measures.PREFIX + name, text));
  }

  /**
   * The lowest, the highest and the average of each observable, as NAME_min, NAME_max and
   * NAME_mean.
   */
  public static Measures statistics(Map<String, Observable> observables, double start) {
    if (observables.isEmpty()) {
      return Measures.NONE;
    }
    Symbols symbols = observables.values().iterator().next().symbols();
    MeasureBook book = new MeasureBook(Scope.of(Map.of()), symbols, start, observables, Map.of());
    Map<String, Integer> byName = new LinkedHashMap<>();
    Formula from = Formula.of(start);
    Formula to = Formula.of("end", new Node.Input(Measures.END));
    for (String name : observables.keySet()) {
      Formula body = Formula.of(name, book.observable(name).orElseThrow());
      BiConsumer<String, TimeTerm.Kind> add =
          (suffix, kind) ->
              byName.put(
                  name + suffix, book.add(new TimeTerm(kind, body, Criterion.NEVER, from, to)));
      add.accept("_min", TimeTerm.Kind.LOWEST);
      add.accept("_max", TimeTerm.Kind.HIGHEST);
      add.accept("_mean", TimeTerm.Kind.AVERAGE);
    }
    return new Measures(
        symbols, List.copyOf(book.reductions), List.copyOf(book.terms), byName, Map.of(), true);
  }

  /**
   * Parses a measure and those that it names, or throws a {@link FormulaException}. Returns the
   * terms that are new.
   */
  public List<TimeTerm> measure(String name) {
    int before = terms.size();
    resolve(name, false);
    return List.copyOf(terms.subList(before, terms.size()));
  }

  /** Parses the condition that ends the run, or throws a {@link FormulaException}. */
  public TimeTerm stop(String text) {
    texts.put("stop", text);
    return terms.get(add(new MeasureParser(text, this, true).stop()));
  }

  /** Once all are parsed. */
  public Measures measures() {
    Map<String, Integer> byName = new LinkedHashMap<>();
    given.keySet().forEach(name -> byName.put(name, Objects.requireNonNull(named.get(name))));
    return new Measures(symbols, List.copyOf(reductions), List.copyOf(terms), byName, texts, false);
  }

  /** The reductions that were met so far. */
  public List<Reduction> reductions() {
    return List.copyOf(reductions);
  }

  int add(TimeTerm term) {
    if (!terms.contains(term)) {
      terms.add(term);
    }
    return terms.indexOf(term);
  }

  boolean isMeasure(String name) {
    return given.containsKey(name);
  }

  boolean isObservable(String name) {
    return observables.containsKey(name);
  }

  List<String> names() {
    return Stream.concat(observables.keySet().stream(), given.keySet().stream()).toList();
  }

  /** Why a measure cannot be read at this point, if it cannot. */
  Optional<String> obstacle(String name) {
    if (underWay.contains(name)) {
      return Optional.of(
          "the measures "
              + String.join(", ", underWay.subList(underWay.indexOf(name), underWay.size()))
              + " and again "
              + name
              + " make a circle; write one of them without the next");
    }
    return underWay.size() == MAX_CHAIN || namedInStop > MAX_NAMED_IN_STOP
        ? Optional.of(
            "more than " + MAX_CHAIN + " measures build on each other here; write some of them out")
        : Optional.empty();
  }

  Node resolve(String name, boolean inStop) {
    Integer known = inStop ? null : named.get(name);
    if (known == null) {
      String text = Objects.requireNonNull(given.get(name));
      Node root;
      underWay.add(name);
      try {
        root = new MeasureParser(text, this, inStop).parse();
      } finally {
        underWay.remove(name);
      }
      if (inStop) {
        namedInStop++;
        return root;
      }
      known =
          add(
              new TimeTerm(
                  TimeTerm.Kind.NAMED,
                  Formula.of(text, root),
                  Criterion.NEVER,
                  Formula.of(start),
                  Formula.of(start)));
      named.put(name, known);
    }
    return new Node.Input(Measures.variable(known));
  }

  /** An observable's formula, with its reductions among the shared ones. */
  Optional<Node> observable(String name) {
    return Optional.ofNullable(observables.get(name))
        .map(
            observable -> {
              Map<Variable, Node> moved = new HashMap<>();
              for (Reduction own : observable.reductions()) {
                Reduction shared = own.map(formula -> formula.replacing(moved));
                if (!reductions.contains(shared)) {
                  reductions.add(shared);
                }
                moved.put(
                    symbols.result(moved.size()),
                    new Node.Input(symbols.result(reductions.indexOf(shared))));
              }
              return observable.value().root().replacing(moved);
            });
  }
}
