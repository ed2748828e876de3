package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.api.Space;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.NormChoice;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns one choice of values into a cell. Each key is checked even if another has failed. */
final class CellReader {
  private final Choice choice;
  private final Registry registry;
  private final Faults faults;
  private final Set<String> notices;
  private final ProblemReader problems;
  private final Parameters scope;
  private final Schemes schemes;
  private final SpaceReader spaces;

  CellReader(Choice choice, Registry registry, Set<String> parametersRead, Set<String> notices) {
    this.choice = choice;
    this.registry = registry;
    this.notices = notices;
    faults = choice.settings().faults();
    problems = new ProblemReader(choice, registry, parametersRead);
    scope = problems.scope();
    spaces = new SpaceReader(choice, registry.spaces());
    schemes = new Schemes(choice, scope, registry.integrators());
  }

  /** {@code known} is the problem, if an earlier cell has read it from the same values. */
  Cell read(@Nullable Problem known) {
    boolean seeking = choice.has("tolerance");
    Supplier<Problem> problem = known == null ? faults.reading(problems::read) : () -> known;
    Supplier<Discretization> discretization = faults.reading(() -> discretization(problem));
    Supplier<Loaded<Integrator>> integrator = faults.reading(() -> integrator(seeking, problem));
    faults.attempt(
        () -> choice.find("integrator").map(value -> able(value, integrator.get(), problem)));
    Supplier<Clock> clock =
        faults.reading(
            () ->
                seeking
                    ? Clock.dividing(problem.get(), 1)
                    : clock(
                        choice.require("step", "0.01' or 'tolerance: 1e-6"),
                        new StepScope(scope, integrator),
                        problem));
    Supplier<Optional<Tolerance>> goal =
        faults.reading(() -> choice.find("tolerance").map(this::goal));
    Optional<NormChoice> measure = faults.attempt(this::measure);
    Supplier<ReferenceChoice> reference =
        faults.reading(
            () ->
                problems.hasFormulas("reference")
                    ? exactReference(measure)
                    : computedReference(problem, discretization));
    Supplier<OptionalDouble> interval =
        faults.reading(
            () ->
                choice.find("output.every").stream()
                    .mapToDouble(value -> value.positive(scope))
                    .findFirst());
    Supplier<Observations> observations =
        faults.reading(() -> new ObservationReader(choice, scope).read(problem));
    Map<String, Double> parameters = scope.all();
    Job job =
        new Job(
            problem.get().until(clock.get().end()),
            discretization.get(),
            integrator.get(),
            clock.get());
    return new Cell(
        choice.position(),
        parameters,
        problem.get(),
        job,
        goal.get(),
        Faults.require(measure),
        reference.get(),
        interval.get(),
        observations.get());
  }

  private Loaded<Integrator> integrator(boolean seeking, Supplier<Problem> problem) {
    return seeking
        ? choice
            .find("integrator")
            .map(value -> convergent(value, "meet a tolerance; give a step, or"))
            .orElseGet(() -> registry.highOrder(problem.get().damping()))
        : schemes.integrator(choice.require("integrator", "strang"));
  }

  private Loaded<Integrator> able(
      Value value, Loaded<Integrator> method, Supplier<Problem> problem) {
    return MethodLimits.require(value, method, problem.get(), registry.integrators());
  }

  private Loaded<Integrator> convergent(Value value, String purposeAndAdvice) {
    Loaded<Integrator> integrator = schemes.integrator(value);
    if (!integrator.provider().converges()) {
      throw value.fault(
          "has an error that does not go to 0 with the step, so it cannot "
              + purposeAndAdvice
              + " choose another method");
    }
    return integrator;
  }

  private Tolerance goal(Value value) {
    if (choice.has("step")) {
      throw value.fault(
          "does not go with step; remove one of them, on the command line with --set step=");
    }
    if (keepsStep()) {
      throw choice
          .require("keep", "end")
          .fault("does not go with tolerance, which chooses the step; remove keep, or give a step");
    }
    return new Tolerance(value.positive(scope), !choice.has("integrator"), Double.NaN, "");
  }

  private boolean keepsStep() {
    return choice.orDefault("keep", "end").oneOf(List.of("end", "step")).equals("step");
  }

  private Discretization discretization(Supplier<Problem> problem) {
    Optional<Boolean> dealias = faults.attempt(() -> choice.orDefault("dealias", "false").flag());
    Optional<Loaded<Space>> space =
        faults.attempt(() -> spaces.read(problems.boundaries(), problem, dealias.orElse(false)));
    Value points = choice.require("points", "128");
    Discretization discretization =
        new Discretization(
            space.orElseGet(() -> registry.spaces().find(SpaceReader.DEFAULT).orElseThrow()),
            points(points),
            dealias.orElse(false));
    if (discretization.dealias() && discretization.padded().size() > Discretization.MAX_POINTS) {
      throw points.fault(
          "is too many for dealias, which doubles each axis; the limit is "
              + Discretization.MAX_POINTS
              + " in all");
    }
    SpaceReader.requireFewEnough(points, discretization);
    return discretization.withSpace(Faults.require(space));
  }

  private List<Integer> points(Value value) {
    return Shapes.perAxis(value, Shapes.counts(value, scope), problems.dimensions());
  }

  private Clock clock(Value value, Scope names, Supplier<Problem> reading) {
    double step = value.positive(names);
    Problem problem = reading.get();
    if (!(problem.span() / step <= Clock.MAX_STEPS) || problem.end() - step == problem.end()) {
      throw value.fault(
          "is too small: it needs "
              + Numbers.brief(problem.span() / step)
              + " steps, or cannot move the clock; take a larger one");
    }
    Clock clock = keepsStep() ? Clock.nearest(step, problem) : Clock.atMost(step, problem);
    if (clock.step() != step) {
      notices.add(
          value.key()
              + " "
              + Numbers.significant(step, 12)
              + " does not divide the span "
              + Numbers.brief(problem.span())
              + "; taking "
              + Words.count(clock.steps(), "equal step")
              + " of "
              + Numbers.significant(clock.step(), 12));
    }
    return clock;
  }

  private NormChoice measure() {
    Supplier<String> normalization =
        faults.reading(
            () -> choice.orDefault("normalization", "mean").oneOf(List.of("mean", "integral")));
    Norm norm = NormReader.read(choice.orDefault("norm", "energy"), scope);
    return new NormChoice(norm, normalization.get().equals("integral"));
  }

  private ReferenceChoice exactReference(Optional<NormChoice> measure) {
    for (String key :
        List.of("reference.integrator", "reference.step", "reference.points", "reference.space")) {
      choice
          .find(key)
          .ifPresent(
              value ->
                  value.fault(
                      "does not go with an exact reference; remove it, or the formulas under"
                          + " reference"));
    }
    Formulas fields = problems.fields("reference");
    List<String> missing =
        fields.fields().stream()
            .map(field -> FieldKeys.key("reference", field.rate()))
            .filter(key -> !choice.has(key))
            .toList();
    boolean hasVelocity = missing.isEmpty();
    if (!hasVelocity && missing.size() < fields.fields().size()) {
      throw faults.add(
          choice.settings().source(),
          missing.get(0) + " is missing; give the rates of all fields under reference, or of none");
    }
    if (!hasVelocity && measure.isPresent() && measure.get().norm().needsVelocity()) {
      throw faults.add(
          choice.settings().source(),
          missing.get(0)
              + " is missing, and the "
              + measure.get().norm().key()
              + " norm needs it; add it, or set 'norm: l2' or 'norm: max'");
    }
    return new ReferenceChoice.Exact(fields, hasVelocity);
  }

  private ReferenceChoice computedReference(
      Supplier<Problem> problem, Supplier<Discretization> own) {
    Supplier<Optional<Loaded<Space>>> space =
        faults.reading(
            () ->
                choice
                    .find("reference.space")
                    .map(value -> spaces.reference(value, own.get(), problem)));
    Supplier<Optional<Loaded<Integrator>>> integrator =
        faults.reading(
            () ->
                choice
                    .find("reference.integrator")
                    .map(
                        value ->
                            able(
                                value,
                                convergent(value, "be a reference; remove the key, or"),
                                problem)));
    Supplier<Optional<List<Integer>>> points =
        faults.reading(() -> choice.find("reference.points").map(this::points));
    Optional<Clock> clock =
        choice.find("reference.step").map(value -> clock(value, scope, problem));
    Discretization grid = own.get().withSpace(space.get().orElse(own.get().space()));
    points
        .get()
        .ifPresent(
            counts ->
                SpaceReader.requireFewEnough(
                    choice.require("reference.points", "128"), grid.withPoints(counts)));
    return new ReferenceChoice.Computed(integrator.get(), clock, space.get(), points.get());
  }
}
