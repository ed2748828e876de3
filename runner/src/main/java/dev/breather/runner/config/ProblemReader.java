package dev.breather.runner.config;

import dev.breather.api.Equation;
import dev.breather.api.Parameter;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.InitialData;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Noise;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads what is to be solved: the equation, its data, the domain and the span. */
final class ProblemReader {
  static final List<String> CUSTOM_KEYS = List.of("force", "potential");

  private final Choice choice;
  private final Faults faults;
  private final Optional<Loaded<Equation>> equation;
  private final Parameters scope;
  private final Optional<List<Interval>> domain;

  ProblemReader(Choice choice, Registry registry, Set<String> parametersRead) {
    this.choice = choice;
    faults = choice.settings().faults();
    equation =
        faults.attempt(
            () -> choice.require("equation", "sine-gordon").provider(registry.equations()));
    // Without a known equation, any equation's parameters pass, so that no false errors follow.
    List<Parameter> declared =
        equation.map(List::of).orElseGet(registry.equations()::all).stream()
            .flatMap(loaded -> loaded.provider().parameters().stream())
            .toList();
    Parameters parameters = new Parameters(choice, declared, parametersRead);
    scope = parameters;
    domain = faults.attempt(() -> Shapes.domain(choice.require("domain", "(0, 2*pi)"), parameters));
  }

  Parameters scope() {
    return scope;
  }

  int dimensions() {
    return Faults.require(domain).size();
  }

  Problem read() {
    Supplier<Loaded<Equation>> filled = faults.reading(() -> fillIn(Faults.require(equation)));
    Supplier<Map<String, Double>> parameters =
        faults.reading(() -> Faults.require(equation.map(known -> scope.ofEquation())));
    Supplier<Optional<Double>> mass = faults.reading(() -> choice.find("mass").map(this::mass));
    Supplier<String> errorAt =
        faults.reading(() -> choice.orDefault("error-at", "end").oneOf(List.of("end", "worst")));
    Optional<InitialData> initial =
        faults.attempt(
            () ->
                choice
                    .find("initial.file")
                    .<InitialData>map(this::samples)
                    .orElseGet(() -> fields("initial")));
    Supplier<Optional<Noise>> noise = faults.reading(() -> NoiseReader.read(choice, scope));
    double defaultStart =
        initial.isPresent() && initial.get() instanceof Samples samples
            ? samples.time().orElse(0)
            : 0;
    Supplier<Double> start =
        faults.reading(
            () -> choice.find("start").map(value -> value.number(scope)).orElse(defaultStart));
    Value endValue = choice.require("end", "10");
    double end = endValue.number(scope);
    if (!(end > start.get())) {
      throw endValue.fault(
          "must be later than the start, "
              + Numbers.brief(start.get())
              + (defaultStart == 0 || choice.has("start")
                  ? ""
                  : ", which is the time of the last record in initial.file"));
    }
    Problem problem =
        new Problem(
            filled.get(),
            filled.get().provider() instanceof CustomEquation custom
                ? custom.definition()
                : Map.of(),
            parameters.get(),
            List.of(Medium.PLAIN),
            Faults.require(domain),
            Faults.require(initial),
            noise.get(),
            start.get(),
            end,
            OptionalDouble.empty(),
            mass.get().isPresent(),
            errorAt.get().equals("worst") ? ErrorAt.WORST : ErrorAt.END,
            Norm.USUAL);
    return mass.get().map(problem::withMass).orElse(problem);
  }

  private double mass(Value value) {
    double mass = value.number(scope);
    if (!(mass >= 0 && mass < 1e50)) {
      throw value.fault("must be from 0 to 1e50");
    }
    return mass;
  }

  private List<Variable> variables(Variable... beyondPosition) {
    return Stream.concat(
            Variable.axes(domain.map(List::size).orElse(3)).stream(), Stream.of(beyondPosition))
        .toList();
  }

  private Loaded<Equation> fillIn(Loaded<Equation> loaded) {
    if (!(loaded.provider() instanceof CustomEquation)) {
      return loaded;
    }
    List<Variable> variables = variables(Variable.T, Variable.U);
    Supplier<Formula> force =
        faults.reading(() -> choice.require("force", "sin(u)").formula(scope, variables));
    Supplier<Optional<Formula>> potential =
        faults.reading(
            () -> choice.find("potential").map(value -> value.formula(scope, variables)));
    CustomEquation custom = new CustomEquation(force.get(), potential.get(), scope);
    return new Loaded<>(loaded.name(), custom, loaded.origin());
  }

  Formulas fields(String section) {
    List<Variable> variables = variables(Variable.T);
    boolean mayBeZero = section.equals("initial") && NoiseReader.isGiven(choice);
    Supplier<Formula> u =
        faults.reading(
            () ->
                (mayBeZero
                        ? choice.orDefault(section + ".u", "0")
                        : choice.require(section + ".u", "cos(x)"))
                    .formula(scope, variables));
    Formula ut = choice.orDefault(section + ".ut", "0").formula(scope, variables);
    return Formulas.of(section, u.get(), ut);
  }

  private Samples samples(Value value) {
    if (choice.has("initial.u") || choice.has("initial.ut")) {
      throw value.fault("does not go with initial.u or initial.ut; keep the file or the formulas");
    }
    Samples samples = choice.settings().samples(value);
    if (samples.coordinates().size() != dimensions()) {
      throw value.fault(
          "has "
              + Words.count(samples.coordinates().size(), "dimension")
              + ", but the domain has "
              + dimensions()
              + "; give the file's own domain");
    }
    return samples;
  }
}
