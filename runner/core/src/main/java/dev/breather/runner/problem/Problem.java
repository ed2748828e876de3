package dev.breather.runner.problem;

import dev.breather.api.Axis;
import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.Equation;
import dev.breather.api.Grid;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.TypedEquation;
import dev.breather.runner.plugin.Loaded;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What is to be solved, apart from how.
 *
 * @param noise random data that is added to {@code initial}
 * @param errorAt when errors are taken, which decides the states that every run must keep
 * @param norms those in which errors are taken; all cells have the same, so that they share runs
 */
public record Problem(
    PosedEquation posed,
    List<Interval> domain,
    InitialData initial,
    Optional<Noise> noise,
    double start,
    double end,
    ErrorAt errorAt,
    List<Norm> norms) {
  /** In the definition of a problem in a disc or a ball. */
  public static final String RADIAL = "space's dimensions";

  public static final String RATE_WEIGHT = "ut-weight";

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
        new PosedEquation(
            equation,
            definition,
            parameters,
            Collections.nCopies(initial.fields().size(), Medium.PLAIN),
            OptionalDouble.empty(),
            false),
        domain,
        initial,
        Optional.empty(),
        start,
        end,
        ErrorAt.END,
        Norm.USUAL);
  }

  public Loaded<Equation> equation() {
    return posed.equation();
  }

  public Map<String, Term> definition() {
    return posed.definition();
  }

  public Map<String, Double> parameters() {
    return posed.parameters();
  }

  public List<Medium> media() {
    return posed.media();
  }

  public OptionalDouble mass() {
    return posed.mass();
  }

  public boolean statesMass() {
    return posed.statesMass();
  }

  public List<Field> fields() {
    return initial.fields();
  }

  /** The most general kind that any field has. */
  public Damping damping() {
    boolean readsFields =
        typed().isPresent()
            && typed().get().fields().stream()
                .anyMatch(field -> !field.friction().isZero() || !field.inRate().isZero());
    return readsFields
        ? Damping.VARYING
        : Collections.max(media().stream().map(Medium::dampingKind).toList());
  }

  public Optional<TypedEquation> typed() {
    return equation().provider() instanceof Splittable own ? own.typed() : Optional.empty();
  }

  /** Whether the force on a point depends on the fields there alone, and acts there alone. */
  public boolean isPointwise() {
    return typed().isEmpty()
        || typed().get().fields().stream()
            .allMatch(field -> field.others().isZero() && !field.modes().scalesForce());
  }

  /** What an integrator must be able to take, beside the damping. */
  public Set<Demand> demands() {
    if (typed().stream()
        .flatMap(typed -> typed.fields().stream())
        .anyMatch(field -> !field.inRate().isZero())) {
      return Set.of(Demand.FORCE_IN_RATE);
    }
    return media().stream()
            .anyMatch(
                medium ->
                    !medium.modes().friction().isZero()
                        || (!medium.damping().isZero() && medium.modes().inertia().order() > 0))
        ? Set.of(Demand.DAMPING_BY_MODE)
        : Set.of();
  }

  /** Whether some wall has a right side other than 0, or some axis a jump. */
  public boolean isLifted() {
    return media().stream().anyMatch(medium -> !medium.lift().isZero());
  }

  public boolean hasOutlets() {
    return media().stream().anyMatch(medium -> !medium.outlets().isEmpty());
  }

  /** The factor of u_t in the norms, if the config gives one. */
  public Optional<Double> rateWeight() {
    return Optional.ofNullable(definition().get(RATE_WEIGHT))
        .map(term -> Double.parseDouble(term.canonical()));
  }

  public boolean isRadial() {
    return definition().containsKey(RADIAL);
  }

  public double span() {
    return end - start;
  }

  /** The same problem over another span, which may run backwards. */
  public Problem between(double from, double to) {
    return new Problem(posed, domain, initial, noise, from, to, errorAt, norms);
  }

  /** The same problem up to another time. */
  public Problem until(double time) {
    return time == end ? this : between(start, time);
  }

  /** The same equation, split so that the exact flow has this mass. */
  public Problem withMass(double other) {
    return new Problem(posed.withMass(other), domain, initial, noise, start, end, errorAt, norms);
  }

  public Problem withMedia(List<Medium> others) {
    PosedEquation surrounded =
        new PosedEquation(equation(), definition(), parameters(), others, mass(), statesMass());
    return new Problem(surrounded, domain, initial, noise, start, end, errorAt, norms);
  }

  /** The same from this data alone. */
  public Problem startingFrom(InitialData data) {
    return new Problem(posed, domain, data, Optional.empty(), start, end, errorAt, norms);
  }

  public Problem withoutNoise() {
    return new Problem(posed, domain, initial, Optional.empty(), start, end, errorAt, norms);
  }

  Problem measuredIn(List<Norm> others) {
    return new Problem(posed, domain, initial, noise, start, end, errorAt, others);
  }

  public Grid grid(List<Integer> points) {
    return new Grid(
        IntStream.range(0, domain.size())
            .mapToObj(i -> new Axis(domain.get(i).lower(), domain.get(i).upper(), points.get(i)))
            .toList());
  }

  /** The variables of formulas that read its fields. */
  public Symbols symbols() {
    return new Symbols(fields().stream().map(Field::name).toList(), domain.size());
  }
}
