package dev.breather.runner.problem;

import dev.breather.api.Axis;
import dev.breather.api.Equation;
import dev.breather.api.Grid;
import dev.breather.runner.plugin.Loaded;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What is to be solved, apart from how.
 *
 * @param definition the terms of the equation that the config gives, by their keys
 * @param parameters the equation's own
 */
public record Problem(
    Loaded<Equation> equation,
    Map<String, Term> definition,
    Map<String, Double> parameters,
    List<Interval> domain,
    InitialData initial,
    double start,
    double end) {
  public List<Field> fields() {
    return initial.fields();
  }

  public double span() {
    return end - start;
  }

  /** The same problem over another span, which may run backwards. */
  public Problem between(double from, double to) {
    return new Problem(equation, definition, parameters, domain, initial, from, to);
  }

  public Grid grid(List<Integer> points) {
    return new Grid(
        IntStream.range(0, domain.size())
            .mapToObj(i -> new Axis(domain.get(i).lower(), domain.get(i).upper(), points.get(i)))
            .toList());
  }
}
