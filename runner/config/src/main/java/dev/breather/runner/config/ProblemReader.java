package dev.breather.runner.config;

import dev.breather.api.Equation;
import dev.breather.api.Parameter;
import dev.breather.api.Space;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Catalog;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.InitialData;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Noise;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.PosedEquation;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.problem.Term;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what is to be solved: the equation, its data, the domain and the span. */
final class ProblemReader {

  private final Choice choice;
  private final Faults faults;
  private final Optional<Loaded<Equation>> equation;
  private final Parameters scope;
  private final Optional<List<Interval>> domain;
  private final Optional<FieldKeys> keys;
  private final Optional<Boundaries> boundaries;

  ProblemReader(Choice choice, Registry registry, Set<String> parametersRead) {
    this.choice = choice;
    faults = choice.faults();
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
    domain =
        faults.attempt(
            () -> DomainReader.domain(choice.require("domain", "(0, 2*pi)"), parameters));
    keys =
        equation.flatMap(
            known ->
                faults.attempt(
                    () -> new FieldKeys(choice, FieldNames.read(choice, known, parameters))));
    keys.ifPresent(FieldKeys::refuseStrays);
    boundaries = faults.attempt(() -> readBoundaries(registry.spaces()));
  }

  private Boundaries readBoundaries(Catalog<Space> spaces) {
    Optional<List<Loaded<Space>>> named =
        choice.find("space").map(value -> SpaceReader.named(value, spaces, this::dimensions));
    return new Boundaries(keys(), scope, Faults.require(domain), named);
  }

  Boundaries boundaries() {
    return Faults.require(boundaries);
  }

  /** Without a known equation, u is assumed unless the config shows otherwise. */
  private FieldKeys keys() {
    return keys.isEmpty() && !choice.has("fields") && choice.has("initial.u")
        ? new FieldKeys(choice, List.of(Field.U))
        : Faults.require(keys);
  }

  /** Whether the config gives a formula for some field or rate in this section. */
  boolean hasFormulas(String section) {
    return Field.names(keys.map(FieldKeys::fields).orElse(List.of(Field.U))).stream()
        .anyMatch(name -> choice.has(FieldKeys.key(section, name)));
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
    Supplier<MediumReader> terms =
        faults.reading(() -> new MediumReader(keys(), scope, positionAndTime()));
    Supplier<Optional<Double>> mass = faults.reading(() -> terms.get().commonMass());
    Supplier<List<Medium>> media = faults.reading(() -> terms.get().media());
    Supplier<Boolean> worst = faults.reading(() -> choice.says("error-at", "end", "worst"));
    Optional<InitialData> initial =
        faults.attempt(() -> choice.has("initial.file") ? samples() : fields("initial"));
    Supplier<Optional<Noise>> noise = faults.reading(() -> NoiseReader.read(choice, scope));
    Interval span = span(initial);
    Region region = new Region(Faults.require(domain), span);
    List<Medium> lifted = new ArrayList<>();
    for (Medium medium : media.get()) {
      terms.get().requireFiniteDamping(lifted.size(), medium, region);
      lifted.add(boundaries().lifted(medium, lifted.size(), region));
    }
    Map<String, Term> definition =
        new LinkedHashMap<>(
            filled.get().provider() instanceof CustomEquation custom
                ? custom.definition()
                : Map.of());
    definition.putAll(boundaries().definition());
    boolean statesMass =
        mass.get().isPresent() || lifted.stream().anyMatch(medium -> medium.mass().isPresent());
    Problem problem =
        new Problem(
            new PosedEquation(
                filled.get(),
                definition,
                parameters.get(),
                lifted,
                OptionalDouble.empty(),
                statesMass),
            region.domain(),
            Faults.require(initial),
            noise.get(),
            span.lower(),
            span.upper(),
            worst.get() ? ErrorAt.WORST : ErrorAt.END,
            Norm.USUAL);
    return mass.get().map(problem::withMass).orElse(problem);
  }

  private Interval span(Optional<InitialData> initial) {
    double defaultStart =
        initial.isPresent() && initial.get() instanceof Samples samples
            ? samples.time().orElse(0)
            : 0;
    Supplier<Optional<Double>> given = choice.optional("start", value -> value.number(scope));
    Value endValue = choice.require("end", "10");
    double end = endValue.number(scope);
    double start = given.get().orElse(defaultStart);
    if (!(end > start)) {
      throw endValue.fault(
          "must be later than the start, "
              + Numbers.brief(start)
              + (defaultStart == 0 || choice.has("start")
                  ? ""
                  : ", which is the time of the last record in initial.file"));
    }
    return new Interval(start, end);
  }

  private List<Variable> positionAndTime() {
    List<Variable> axes = Variable.axes(domain.map(List::size).orElse(3));
    return Stream.concat(axes.stream(), Stream.of(Variable.T)).toList();
  }

  private Loaded<Equation> fillIn(Loaded<Equation> loaded) {
    if (!(loaded.provider() instanceof CustomEquation)) {
      return loaded;
    }
    List<Field> fields = keys().fields();
    List<Variable> unknowns =
        IntStream.range(0, fields.size())
            .mapToObj(i -> Variable.input(fields.get(i).name(), i))
            .toList();
    List<Variable> variables =
        Stream.concat(positionAndTime().stream(), unknowns.stream()).toList();
    Supplier<Optional<Formula>> potential =
        choice.optional("potential", value -> value.formula(scope, variables));
    List<Formula> forces = faults.each(unknowns, unknown -> force(unknown, variables, potential));
    List<String> names = fields.stream().map(Field::name).toList();
    CustomEquation custom = new CustomEquation(names, forces, potential.get(), scope);
    return new Loaded<>(loaded.name(), custom, loaded.origin());
  }

  /** A field's force as the config gives it, or else the derivative of the potential. */
  private Formula force(
      Variable unknown, List<Variable> variables, Supplier<Optional<Formula>> potential) {
    boolean several = keys().fields().size() > 1;
    if (several) {
      Value.refuse(
          choice.find("force"),
          "does not go with several fields; give each its own, as in "
              + FieldKeys.key("force", keys().fields().get(0).name())
              + ", or give the potential alone");
    }
    Optional<Value> given = keys().find("force", new Field(unknown.symbol()));
    if (given.isEmpty() && potential.get().isPresent()) {
      return choice
          .require("potential", "0")
          .parsed(() -> potential.get().orElseThrow().derivative(unknown));
    }
    String key = several ? FieldKeys.key("force", unknown.symbol()) : "force";
    return given
        .orElseGet(() -> choice.require(key, "sin(" + unknown.symbol() + ")"))
        .formula(scope, variables);
  }

  Formulas fields(String section) {
    List<Variable> variables = positionAndTime();
    boolean mayBeZero = section.equals("initial") && NoiseReader.isGiven(choice);
    List<Field> fields = keys().fields();
    Function<String, Value> given =
        name ->
            mayBeZero || !fields.contains(new Field(name))
                ? choice.orDefault(FieldKeys.key(section, name), "0")
                : choice.require(FieldKeys.key(section, name), "cos(x)");
    Map<String, Formula> byName =
        faults.byItem(Field.names(fields), name -> given.apply(name).formula(scope, variables));
    return new Formulas(section, fields, byName);
  }

  private Samples samples() {
    Value value = choice.require("initial.file", "");
    if (hasFormulas("initial")) {
      Field first = keys().fields().get(0);
      throw value.fault(
          "does not go with initial.%s or initial.%s; keep the file or the formulas"
              .formatted(first.name(), first.rate()));
    }
    Samples samples =
        choice
            .settings()
            .samples(
                value,
                keys.map(FieldKeys::fields).orElse(List.of(Field.U)),
                choice.has("initial.axes") && !keys().fields().contains(new Field("axes"))
                    ? List.of(choice.require("initial.axes", "").text().split("\\s+", -1))
                    : List.of());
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
