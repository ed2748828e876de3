package dev.breather.runner.config;

import dev.breather.api.Equation;
import dev.breather.api.Parameter;
import dev.breather.api.Space;
import dev.breather.runner.config.data.SamplesFile;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what is to be solved: the equation, its data, the domain and the span. */
final class ProblemReader {

  private final Choice choice;
  private final Registry registry;
  private final Faults faults;
  private final Optional<Loaded<Equation>> equation;
  private final Parameters scope;
  private final Optional<List<Interval>> domain;
  private final Optional<FieldKeys> keys;
  private final Optional<Boundaries> boundaries;
  private Geometry geometry = Geometry.PLAIN;

  ProblemReader(Choice choice, Registry registry, Set<String> parametersRead) {
    this.registry = registry;
    this.choice = choice;
    faults = choice.faults();
    equation = faults.attempt(() -> equation(choice, registry));
    // Without a known equation, any equation's parameters pass, so that no false errors follow.
    List<Parameter> declared =
        equation.map(List::of).orElseGet(registry.equations()::all).stream()
            .flatMap(loaded -> loaded.provider().parameters().stream())
            .toList();
    Parameters parameters = new Parameters(choice, declared, parametersRead);
    scope = parameters;
    parameters.spell(Geometry.axes(choice, registry.spaces()));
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

  private static Loaded<Equation> equation(Choice choice, Registry registry) {
    Value value = choice.require("equation", "sine-gordon");
    if (!TypedReader.isTyped(choice)
        && registry.equations().find(value.text().toLowerCase(Locale.ROOT)).isEmpty()
        && Words.nearest(value.text(), registry.equations().names()).isEmpty()) {
      throw value.fault(
          "is not known; "
              + (value.text().matches("(?i)phi.?4")
                  ? "type it, as in 'equation: u_tt - Lap u + u^3 - u = 0'"
                  : "type an equation with its = sign, as in 'equation: u_tt - Lap u + sin(u) = 0',"
                      + " or "
                      + Words.suggest(value.text(), registry.equations().names())));
    }
    return (TypedReader.isTyped(choice) ? value.part("custom") : value)
        .provider(registry.equations());
  }

  private Boundaries readBoundaries(Catalog<Space> spaces) {
    Optional<List<Loaded<Space>>> named =
        choice.find("space").map(value -> SpaceReader.named(value, spaces, this::dimensions));
    named.ifPresent(axes -> geometry = Geometry.of(choice, axes, Faults.require(domain), scope));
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
    checkFunctions(faults, scope);
    boolean isTyped = TypedReader.isTyped(choice);
    Supplier<Loaded<Equation>> filled =
        faults.reading(() -> isTyped ? Faults.require(equation) : fillIn(Faults.require(equation)));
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
    Optional<TypedReader> typed =
        Optional.of(choice)
            .filter(given -> isTyped)
            .map(
                given ->
                    TypedReader.of(
                        given, scope, new TypedReader.Box(region, geometry, boundaries())));
    List<Medium> lifted = new ArrayList<>();
    for (Medium given : media.get()) {
      int field = lifted.size();
      Medium medium = typed.map(reader -> reader.medium(field, given)).orElse(given);
      terms.get().requireFiniteDamping(field, medium, region);
      lifted.add(
          boundaries()
              .lifted(
                  medium,
                  field,
                  region,
                  wall -> typed.map(reader -> reader.tensionAt(field, wall)).orElse(Double.NaN)));
    }
    Loaded<Equation> whole =
        typed
            .map(
                reader ->
                    new Loaded<Equation>(
                        filled.get().name(),
                        reader
                            .equation(keys().fields(), potential().get(), lifted)
                            .withTwin(registry),
                        filled.get().origin()))
            .orElseGet(filled);
    Map<String, Term> definition =
        new LinkedHashMap<>(
            whole.provider() instanceof CustomEquation custom ? custom.definition() : Map.of());
    definition.putAll(boundaries().definition());
    definition.putAll(geometry.definition());
    definition.putAll(ReferenceReader.rateWeight(choice, scope));
    boolean statesMass =
        mass.get().isPresent() || lifted.stream().anyMatch(medium -> medium.mass().isPresent());
    Problem problem =
        new Problem(
            new PosedEquation(
                whole, definition, parameters.get(), lifted, OptionalDouble.empty(), statesMass),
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
    List<Variable> unknowns = unknowns();
    List<Variable> variables =
        Stream.concat(positionAndTime().stream(), unknowns.stream()).toList();
    Supplier<Optional<Formula>> potential = potential();
    List<Formula> forces = faults.each(unknowns, unknown -> force(unknown, variables, potential));
    List<String> names = fields.stream().map(Field::name).toList();
    CustomEquation custom = new CustomEquation(names, forces, potential.get(), scope);
    return new Loaded<>(loaded.name(), custom, loaded.origin());
  }

  private List<Variable> unknowns() {
    List<Field> fields = keys().fields();
    return IntStream.range(0, fields.size())
        .mapToObj(i -> Variable.input(fields.get(i).name(), i))
        .toList();
  }

  private Supplier<Optional<Formula>> potential() {
    return choice.optional(
        "potential",
        value ->
            value.formula(
                scope, Stream.concat(positionAndTime().stream(), unknowns().stream()).toList()));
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
        faults.byItem(
            Field.names(fields),
            name ->
                section.equals("initial")
                    ? data(name, given, List.of())
                    : given.apply(name).formula(scope, variables));
    return new Formulas(section, fields, byName);
  }

  /**
   * Inside mean and integral, it may name the data of other fields. {@code callers} are those whose
   * data wait for it.
   */
  private Formula data(String name, Function<String, Value> given, List<String> callers) {
    Value value = given.apply(name);
    if (callers.contains(name)) {
      throw value.fault(
          "depends on itself, through " + String.join(", ", callers) + "; write one of them out");
    }
    List<String> names =
        value.text().matches("(?s).*(mean|integral)\\s*\\(.*")
            ? Field.names(keys().fields())
            : List.of();
    List<Variable> others =
        IntStream.range(0, names.size()).mapToObj(i -> Variable.input(names.get(i), i)).toList();
    UnaryOperator<Formula> filled =
        formula -> {
          List<Variable> read = others.stream().filter(formula::reads).toList();
          return read.isEmpty()
              ? formula
              : formula.with(
                  read,
                  read.stream()
                      .map(
                          other ->
                              data(
                                  other.symbol(),
                                  given,
                                  Stream.concat(callers.stream(), Stream.of(name)).toList()))
                      .toList());
        };
    Scope inner =
        new DataScope(
            scope,
            () ->
                new TypedReader.Box(
                    new Region(Faults.require(domain), span(Optional.empty())),
                    geometry,
                    boundaries()),
            filled);
    return filled.apply(
        value.formula(inner, Stream.concat(positionAndTime().stream(), others.stream()).toList()));
  }

  private Samples samples() {
    Value value = choice.require("initial.file", "");
    if (hasFormulas("initial")) {
      Field first = keys().fields().get(0);
      throw value.fault(
          "does not go with initial.%s or initial.%s; keep the file or the formulas"
              .formatted(first.name(), first.rate()));
    }
    List<Field> fields = keys.map(FieldKeys::fields).orElse(List.of(Field.U));
    List<String> axes =
        choice.has("initial.axes") && !fields.contains(new Field("axes"))
            ? List.of(choice.require("initial.axes", "").text().split("\\s+", -1))
            : List.of();
    Samples samples =
        choice
            .settings()
            .read(value, List.of(fields, axes), file -> SamplesFile.read(file, fields, axes));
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

  private static void checkFunctions(Faults faults, Parameters scope) {
    faults.attempt(
        () -> {
          scope.functions().check();
          return true;
        });
  }
}
