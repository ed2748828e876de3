package dev.breather.runner.problem;

import dev.breather.api.Axis;
import dev.breather.api.Damping;
import dev.breather.api.Equation;
import dev.breather.api.Grid;
import dev.breather.runner.plugin.Loaded;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What is to be solved, apart from how.
 *
 * @param definition the terms of the equation that the config gives, by their keys
 * @param parameters the equation's own
 * @param media one for each field
 * @param noise random data that is added to {@code initial}
 * @param mass the mass of the exact flow, if it is not left to the equation
 * @param statesMass whether the config has the key mass
 * @param errorAt when errors are taken, which decides the states that every run must keep
 * @param norms those in which errors are taken; all cells have the same, so that they share runs
 */
public record Problem(
    Loaded<Equation> equation,
    Map<String, Term> definition,
    Map<String, Double> parameters,
    List<Medium> media,
    List<Interval> domain,
    InitialData initial,
    Optional<Noise> noise,
    double start,
    double end,
    OptionalDouble mass,
    boolean statesMass,
    ErrorAt errorAt,
    List<Norm> norms) {
  /** A problem that is split as its equation suggests. */
  public Problem(
      Loaded<Equation> equation,
      Map<String, Term> definition,
      Map<String, Double> parameters,
      List<Interval> domain,
      InitialData initial,
      double start,
      double end) {
    this(
        equation,
        definition,
        parameters,
        Collections.nCopies(initial.fields().size(), Medium.PLAIN),
        domain,
        initial,
        Optional.empty(),
        start,
        end,
        OptionalDouble.empty(),
        false,
        ErrorAt.END,
        Norm.USUAL);
  }

  public List<Field> fields() {
    return initial.fields();
  }

  /** The most general kind that any field has. */
  public Damping damping() {
    return Collections.max(media.stream().map(Medium::dampingKind).toList());
  }

  /** Whether some wall has a right side other than 0, or some axis a jump. */
  public boolean isLifted() {
    return media.stream().anyMatch(medium -> !medium.lift().isZero());
  }

  public double span() {
    return end - start;
  }

  /** The same problem over another span, which may run backwards. */
  public Problem between(double from, double to) {
    return new Problem(
        equation,
        definition,
        parameters,
        media,
        domain,
        initial,
        noise,
        from,
        to,
        mass,
        statesMass,
        errorAt,
        norms);
  }

  /** The same problem up to another time. */
  public Problem until(double time) {
    return time == end ? this : between(start, time);
  }

  /** The same equation, split so that the exact flow has this mass. */
  public Problem withMass(double other) {
    Map<String, Term> terms = new LinkedHashMap<>(definition);
    terms.put("mass", Term.mass(other));
    Loaded<Equation> split =
        equation.provider() instanceof Splittable own
            ? new Loaded<>(equation.name(), own.withMass(other), equation.origin())
            : equation;
    return new Problem(
        split,
        terms,
        parameters,
        media,
        domain,
        initial,
        noise,
        start,
        end,
        OptionalDouble.of(other),
        statesMass,
        errorAt,
        norms);
  }

  public Problem withoutNoise() {
    return new Problem(
        equation,
        definition,
        parameters,
        media,
        domain,
        initial,
        Optional.empty(),
        start,
        end,
        mass,
        statesMass,
        errorAt,
        norms);
  }

  Problem measuredIn(List<Norm> others) {
    return new Problem(
        equation,
        definition,
        parameters,
        media,
        domain,
        initial,
        noise,
        start,
        end,
        mass,
        statesMass,
        errorAt,
        others);
  }

  public Grid grid(List<Integer> points) {
    return new Grid(
        IntStream.range(0, domain.size())
            .mapToObj(i -> new Axis(domain.get(i).lower(), domain.get(i).upper(), points.get(i)))
            .toList());
  }
}
