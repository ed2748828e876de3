package dev.breather.runner.measure;

import dev.breather.runner.formula.Criterion;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.formula.TimeTerm;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms of some measures for one job: which are known, and which can be gathered next. */
final class Agenda {
  private final Measures measures;
  private final Job job;
  private final Map<Integer, Reading> known = new TreeMap<>();
  private final Map<Variable, Double> values = new HashMap<>();

  Agenda(Measures measures, Job job) {
    this.measures = measures;
    this.job = job;
    if (measures.stop().isEmpty()) {
      values.put(Measures.END, job.clock().end());
    }
  }

  void put(int term, Reading reading) {
    known.put(term, reading);
    values.put(Measures.variable(term), reading.value());
    if (measures.terms().get(term).kind() == TimeTerm.Kind.STOP) {
      values.put(Measures.END, reading.value());
    }
  }

  /** The terms that a run has still to give. */
  List<Integer> open() {
    return IntStream.range(0, measures.terms().size())
        .filter(term -> !known.containsKey(term) && !isCounter(Measures.variable(term)))
        .boxed()
        .toList();
  }

  private boolean isCounter(Variable variable) {
    int term = Measures.term(variable);
    return term >= 0 && measures.terms().get(term).kind() == TimeTerm.Kind.COUNT_SO_FAR;
  }

  /** The formulas that are followed for a term, those of its counts among them. */
  List<Formula> signals(int term) {
    return Stream.concat(
            measures.terms().get(term).signals().stream(),
            counters(term).values().stream().flatMap(counted -> counted.margins().stream()))
        .toList();
  }

  private Map<Variable, Criterion> counters(int term) {
    Map<Variable, Criterion> counters = new LinkedHashMap<>();
    measures.inputsOf(measures.terms().get(term).signals()).stream()
        .filter(this::isCounter)
        .forEach(
            variable ->
                counters.put(
                    variable,
                    measures.terms().get(Measures.term(variable)).condition().map(this::given)));
    return counters;
  }

  /**
   * The results that a term waits for. Whether a window lies within the run depends on the stop.
   */
  private Set<Variable> inputs(int term) {
    TimeTerm own = measures.terms().get(term);
    Set<Variable> inputs =
        measures.inputsOf(Stream.concat(own.formulas().stream(), signals(term).stream()).toList());
    inputs.removeIf(this::isCounter);
    if (!own.to().equals(Formula.of(job.problem().start()))) {
      inputs.add(Measures.END);
    }
    return inputs;
  }

  Formula given(Formula formula) {
    return formula.given(values);
  }

  /** Works out all that needs no run, and returns the terms that the next pass can gather. */
  List<Integer> next() {
    List<Integer> ready = new ArrayList<>();
    for (int term : open()) {
      if (values.keySet().containsAll(inputs(term))) {
        withoutRun(term).ifPresentOrElse(reading -> put(term, reading), () -> ready.add(term));
      }
    }
    return ready;
  }

  private Optional<Reading> withoutRun(int index) {
    TimeTerm term = measures.terms().get(index);
    List<Variable> inputs =
        inputs(index).stream().filter(input -> reading(input).isPresent()).toList();
    List<Reading> read = inputs.stream().map(input -> reading(input).orElseThrow()).toList();
    Optional<Reading> missing =
        read.stream().filter(reading -> Double.isNaN(reading.value())).findFirst();
    if (missing.isPresent() && term.kind() != TimeTerm.Kind.STOP) {
      return Optional.of(Reading.empty(missing.get().remark()));
    }
    if (term.kind() == TimeTerm.Kind.NAMED) {
      return Optional.of(named(term.body(), inputs, read));
    }
    Window window = window(term);
    double nth = given(term.body()).value().orElse(1);
    if (term.kind() == TimeTerm.Kind.NTH_TIME && !(nth >= 1 && nth % 1 == 0)) {
      return Optional.of(Reading.empty("it asks for turn number " + Numbers.brief(nth)));
    }
    double start = job.problem().start();
    double end = values.getOrDefault(Measures.END, job.clock().end());
    if (!(window.from() >= start
        && window.from() <= end
        && window.to() >= start
        && window.to() <= end)) {
      return Optional.of(
          Reading.empty(
              "it needs a time outside the run, which goes from t = "
                  + Numbers.brief(start)
                  + " to "
                  + Numbers.brief(end)));
    }
    return term.kind() == TimeTerm.Kind.VALUE || window.length() > 0
        ? Optional.empty()
        : Optional.of(
            Reading.empty(
                "its window, from t = "
                    + Numbers.brief(window.from())
                    + " to "
                    + Numbers.brief(window.to())
                    + ", is empty"));
  }

  private Reading named(Formula formula, List<Variable> inputs, List<Reading> read) {
    double value = given(formula).value().orElseThrow();
    double doubt = 0;
    for (int i = 0; i < inputs.size(); i++) {
      double most = 0;
      for (double side : new double[] {-1, 1}) {
        double moved =
            given(
                    formula.given(
                        Map.of(inputs.get(i), read.get(i).value() + side * read.get(i).doubt())))
                .value()
                .orElseThrow();
        most =
            Math.max(
                most,
                Double.isFinite(moved + read.get(i).doubt())
                    ? Math.abs(moved - value)
                    : Double.POSITIVE_INFINITY);
      }
      doubt += most;
    }
    String remark =
        IntStream.range(0, inputs.size())
            .filter(i -> !inputs.get(i).equals(Measures.END))
            .mapToObj(i -> read.get(i).remark())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return Double.isFinite(value)
        ? Reading.of(value, doubt).with(remark)
        : Reading.empty("its formula gives no finite number");
  }

  /** None for an end that the config fixes. */
  private Optional<Reading> reading(Variable input) {
    return Optional.ofNullable(known.get(term(input)));
  }

  private int term(Variable input) {
    return input.equals(Measures.END) ? measures.stop().orElse(-1) : Measures.term(input);
  }

  private Window window(TimeTerm term) {
    return term.kind() == TimeTerm.Kind.STOP
        ? new Window(job.problem().start(), job.clock().end(), false, false)
        : new Window(time(term.from()), time(term.to()), isEvent(term.from()), isEvent(term.to()));
  }

  /** A time within rounding of an end of the run is that end. */
  private double time(Formula formula) {
    double time = given(formula).value().orElseThrow();
    double start = job.problem().start();
    double end = values.getOrDefault(Measures.END, job.clock().end());
    double slack = 8 * Math.ulp(Math.abs(start) + Math.abs(end));
    return Math.abs(time - start) <= slack ? start : Math.abs(time - end) <= slack ? end : time;
  }

  private boolean isEvent(Formula edge) {
    return edge.variables().stream()
        .anyMatch(
            variable ->
                !variable.equals(Measures.END)
                    || values.getOrDefault(Measures.END, 0.0) < job.clock().end());
  }

  /** For a term that is ready. */
  Tally tally(int index, Function<Formula, Signal> signals, Environment environment) {
    Window window = window(measures.terms().get(index));
    TimeTerm term = measures.terms().get(index).map(this::given);
    TimeTerm.Kind kind = term.kind();
    return switch (kind) {
      case VALUE -> new ValueTally(signals.apply(term.body()), window.from());
      case AVERAGE, SLOPE ->
          new MomentTally(
              signals.apply(term.body()),
              window,
              kind == TimeTerm.Kind.SLOPE,
              measures.skipsGaps());
      case HIGHEST, LOWEST ->
          new ExtremeTally(
              signals.apply(term.body()),
              window,
              kind == TimeTerm.Kind.HIGHEST ? 1 : -1,
              measures.skipsGaps());
      case FREQUENCY -> new FrequencyTally(signals.apply(term.body()), window, environment);
      case STOP -> new StopTally(term.condition(), counters(index), window, signals);
      default ->
          new EventTally(
              kind,
              term.condition(),
              window,
              kind == TimeTerm.Kind.COUNT ? Double.NaN : term.body().value().orElseThrow(),
              signals);
    };
  }

  /** Once all are known. Each measure has the gaps of all the terms that it rests on. */
  Readings readings() {
    Map<String, Reading> byName = new LinkedHashMap<>();
    measures.byName().forEach((name, term) -> byName.put(name, withAllGaps(term)));
    return new Readings(
        measures.stop().isPresent()
            ? withAllGaps(measures.stop().getAsInt())
            : Reading.of(job.clock().end(), 0),
        byName);
  }

  private Reading withAllGaps(int term) {
    Set<Integer> support = new TreeSet<>();
    collect(term, support);
    List<Reading> all = support.stream().map(known::get).toList();
    Reading own = Objects.requireNonNull(known.get(term));
    // What is unknown of a time that a term reads is unknown of the term.
    Optional<Reading> vague =
        all.stream().filter(reading -> Double.isInfinite(reading.doubt())).findFirst();
    String remark =
        vague
            .map(
                reading ->
                    reading.remark().isEmpty()
                        ? "the steps are too long to follow it between them; take a smaller step"
                        : reading.remark())
            .orElse(own.remark());
    return new Reading(
        own.value(),
        vague.orElse(own).doubt(),
        all.stream().flatMap(reading -> reading.gaps().stream()).toList(),
        remark);
  }

  private void collect(int term, Set<Integer> support) {
    if (term >= 0 && support.add(term)) {
      inputs(term).forEach(input -> collect(term(input), support));
    }
  }

  void save(Encoder out) throws IOException {
    out.whole(known.size());
    for (Map.Entry<Integer, Reading> entry : known.entrySet()) {
      out.whole(entry.getKey());
      entry.getValue().write(out);
    }
  }

  void restore(Decoder in) throws IOException {
    for (int i = in.count(); i > 0; i--) {
      put((int) in.whole(), Reading.read(in));
    }
  }
}
