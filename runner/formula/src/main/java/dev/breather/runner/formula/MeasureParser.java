package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Adds the functions of measures to the grammar. What changes in time may stand only inside one, or
 * in the stop.
 */
final class MeasureParser extends ObservableParser {
  private final MeasureBook book;
  private final boolean inStop;
  private boolean inTime;
  private boolean inCount;

  MeasureParser(String text, MeasureBook book, boolean inStop) {
    super(text, book.scope, book.symbols, book.reductions);
    this.book = book;
    this.inStop = inStop;
  }

  TimeTerm stop() {
    Criterion condition = within(true, () -> ConditionGrammar.read(this));
    finish();
    return new TimeTerm(
        TimeTerm.Kind.STOP,
        Formula.of(0),
        condition,
        Formula.of(book.start),
        Formula.of(book.start));
  }

  @Override
  boolean endsProduct(Token name) {
    return ConditionGrammar.joins(name);
  }

  @Override
  Node word(Token token) {
    String name = token.text();
    boolean isParameter = scope.parameterNames().contains(name);
    Optional<TimeTerm.Kind> function =
        TimeTerm.Kind.functions().stream()
            .filter(kind -> kind.word().equalsIgnoreCase(name))
            .findFirst();
    if (function.isPresent() && peek().is("(")) {
      return outsideBody(() -> term(token, function.get()));
    }
    boolean isCall =
        peek().is("(")
            && (Reduction.Kind.named(name).isPresent() || Operation.function(name).isPresent());
    if (!isLocal(name) && !isCall) {
      if (book.isObservable(name) && (inTime || !isParameter)) {
        return observable(token, isParameter);
      }
      if (book.isMeasure(name)) {
        return measure(token);
      }
      if (name.matches("start|end") && !isParameter) {
        return edge(token);
      }
      if (function.isPresent() && !isParameter) {
        throw fault(token, name + " needs brackets; write " + usage(function.get()));
      }
    }
    Node node = super.word(token);
    if (!inTime
        && node instanceof Node.Input input
        && input.variable().compareTo(Measures.END) < 0) {
      throw changing(token, isCall ? name + "(...)" : name);
    }
    return node;
  }

  private FormulaException changing(Token token, String name) {
    return fault(
        token,
        "%1$s changes in time, and here one number is needed; write such as value(%1$s, end), average(%1$s) or highest(%1$s)"
            .formatted(name));
  }

  private Node observable(Token token, boolean isParameter) {
    if (!inTime) {
      throw changing(token, token.text());
    }
    if (isParameter) {
      scope.remark(
          "in a function of a measure and in stop, "
              + token.text()
              + " is the observable, and not the parameter of that name");
    }
    return book.observable(token.text()).orElseThrow();
  }

  private Node measure(Token token) {
    Optional<String> obstacle =
        inCount
            ? Optional.of("a count in stop cannot use a measure; write it out")
            : book.obstacle(token.text());
    if (obstacle.isPresent()) {
      throw fault(token, obstacle.get());
    }
    return book.resolve(token.text(), inStop);
  }

  private Node edge(Token token) {
    if (token.text().equals("start")) {
      return new Node.Constant(book.start);
    }
    if (inStop) {
      throw fault(token, "stop decides the end, so it cannot use it; write t");
    }
    return new Node.Input(Measures.END);
  }

  private <T> T within(boolean time, Supplier<T> part) {
    boolean outer = inTime;
    inTime = time;
    T parsed = part.get();
    inTime = outer;
    return parsed;
  }

  private Node term(Token name, TimeTerm.Kind kind) {
    take();
    boolean outerCount = inCount;
    inCount = inStop;
    Criterion condition =
        kind.takesCondition() ? within(true, () -> ConditionGrammar.read(this)) : Criterion.NEVER;
    Formula body =
        kind.takesCondition() ? Formula.of(1) : Formula.of(text, within(true, this::sum));
    inCount = outerCount;
    List<Formula> times = new ArrayList<>();
    while (accept(",")) {
      times.add(Formula.of(text, within(false, this::sum)));
    }
    close();
    int required = kind == TimeTerm.Kind.VALUE || kind == TimeTerm.Kind.NTH_TIME ? 1 : 0;
    if (times.size() != required && (kind == TimeTerm.Kind.VALUE || times.size() != required + 2)) {
      throw fault(name, "write " + usage(kind) + ", with a point in decimals");
    }
    if (kind == TimeTerm.Kind.NTH_TIME) {
      body = times.remove(0);
    }
    Formula start = Formula.of(book.start);
    Formula from = times.isEmpty() ? start : times.get(0);
    Formula to =
        times.isEmpty()
            ? Formula.of(text, new Node.Input(Measures.END))
            : times.get(times.size() - 1);
    boolean soFar = inStop && kind == TimeTerm.Kind.COUNT && times.isEmpty() && !inCount;
    if (inStop && !soFar && !(kind == TimeTerm.Kind.VALUE && from.equals(start))) {
      throw fault(
          name,
          "stop cannot look ahead; of the functions of measures, it may use only value(f, start),"
              + " and count(condition) without a window or a count in it");
    }
    TimeTerm term =
        soFar
            ? new TimeTerm(TimeTerm.Kind.COUNT_SO_FAR, body, condition, start, start)
            : new TimeTerm(kind, body, condition, from, to);
    return new Node.Input(Measures.variable(book.add(term)));
  }

  private static String usage(TimeTerm.Kind kind) {
    String first =
        kind == TimeTerm.Kind.NTH_TIME ? "condition, n" : kind.takesCondition() ? "condition" : "f";
    return kind == TimeTerm.Kind.VALUE
        ? "value(f, t0)"
        : "%1$s(%2$s) or %1$s(%2$s, t0, t1)".formatted(kind.word(), first);
  }

  @Override
  String advice(String name, Set<String> known) {
    List<String> functions = TimeTerm.Kind.functions().stream().map(TimeTerm.Kind::word).toList();
    List<String> own =
        peek().is("(")
            ? functions
            : Stream.concat(book.names().stream(), Stream.of("start", "end")).toList();
    return Words.nearest(name, own)
        .map(near -> "did you mean '" + near + "'?")
        .orElseGet(
            () ->
                super.advice(name, known)
                    + (peek().is("(")
                        ? "; the functions of measures are "
                        : "; a measure can also use ")
                    + String.join(", ", own));
  }
}
