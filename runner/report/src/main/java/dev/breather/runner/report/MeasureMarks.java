package dev.breather.runner.report;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.formula.Observable;
import dev.breather.runner.formula.TimeTerm;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Quantity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The windows and the events of a run's measures, for the charts of the observables that they read.
 */
final class MeasureMarks {
  private static final int MAX_MARKS = 8;

  private final Measures measures;
  private final Problem problem;
  private final Map<Variable, Double> known = new HashMap<>();

  MeasureMarks(CellSolution run) {
    measures = run.cell().observations().measures();
    problem = run.cell().job().problem();
    known.put(Measures.END, problem.end());
    measures
        .byName()
        .forEach(
            (name, term) -> {
              double value = run.solution().estimate(new Quantity.Measured(name)).value();
              known.put(Measures.variable(term), value);
              // A measure that is one function alone tells that function's value.
              Formula body = measures.terms().get(term).body();
              body.variables().stream()
                  .filter(variable -> body.canonical().equals(variable.symbol()))
                  .forEach(variable -> known.put(variable, value));
            });
  }

  List<Chart.Span> of(Observable observable) {
    Map<List<Double>, Set<String>> names = new LinkedHashMap<>();
    measures
        .byName()
        .forEach(
            (name, named) -> {
              for (Variable variable : measures.terms().get(named).body().variables()) {
                int index = Measures.term(variable);
                if (index >= 0
                    && measures.reductionsOf(measures.terms().get(index).signals()).stream()
                        .mapToObj(measures.reductions()::get)
                        .anyMatch(observable.reductions()::contains)) {
                  spans(measures.terms().get(index), known.getOrDefault(variable, Double.NaN))
                      .filter(
                          span ->
                              span.get(0) >= problem.start()
                                  && span.get(1) <= problem.end()
                                  && span.get(0) <= span.get(1)
                                  && !span.equals(List.of(problem.start(), problem.end())))
                      .forEach(
                          span ->
                              names.computeIfAbsent(span, same -> new LinkedHashSet<>()).add(name));
                }
              }
            });
    return names.entrySet().stream()
        .limit(MAX_MARKS)
        .map(
            entry ->
                new Chart.Span(
                    entry.getKey().get(0),
                    entry.getKey().get(1),
                    String.join(", ", entry.getValue())))
        .toList();
  }

  private Stream<List<Double>> spans(TimeTerm term, double value) {
    List<Double> window =
        Stream.of(term.from(), term.to())
            .map(edge -> edge.given(known).value().orElse(Double.NaN))
            .toList();
    return switch (term.kind()) {
      case FIRST_TIME, LAST_TIME, NTH_TIME -> Stream.of(window, List.of(value, value));
      default -> Stream.of(window);
    };
  }
}
