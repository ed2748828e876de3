package dev.breather.runner.config;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.formula.FilledIn;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.TypedEquation;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Splittable;
import dev.breather.runner.problem.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * u_tt − Δu + force = 0 for each field, from the formulas of a config. With mass m, g = m²u −
 * force. Field i is {@link Variable#input input} i of the formulas.
 *
 * @param twin a built-in equation whose faster g is the same, with its parameters and the mass at 1
 */
public record CustomEquation(
    List<String> fields,
    List<Formula> forces,
    Optional<Formula> potential,
    double mass,
    String description,
    Optional<TypedEquation> typed,
    Optional<Equation> twin)
    implements Splittable {
  private static final Pattern SIGNED = Pattern.compile("(?s)[-+−–].*");

  /** The form that is listed among the equations, until a config fills it in. */
  public CustomEquation() {
    this(
        List.of("u"),
        List.of(Formula.of(Variable.U)),
        Optional.empty(),
        1,
        "u_tt - Lap u + force(u, x, y, z, t) = 0, with the keys force, potential and mass",
        Optional.empty(),
        Optional.empty());
  }

  /** With the default mass, from formulas that were parsed in this scope. */
  CustomEquation(
      List<String> fields, List<Formula> forces, Optional<Formula> potential, Scope scope) {
    this(
        List.copyOf(fields),
        List.copyOf(forces),
        potential,
        1,
        describe(fields, forces, scope),
        Optional.empty(),
        Optional.empty());
  }

  private static String describe(List<String> fields, List<Formula> forces, Scope scope) {
    StringJoiner all = new StringJoiner("; ");
    for (int i = 0; i < fields.size(); i++) {
      String force = FilledIn.text(forces.get(i), scope).strip();
      all.add(
          fields.get(i)
              + "_tt - Lap "
              + fields.get(i)
              + " + "
              + (SIGNED.matcher(force).matches() ? "(" + force + ")" : force)
              + " = 0");
    }
    return all.toString();
  }

  /** Its terms, in the order in which stored results name them. */
  Map<String, Term> definition() {
    Map<String, Term> terms = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      String key = fields.size() == 1 ? "force" : "force." + fields.get(i);
      Formula force = forces.get(i);
      String citation =
          typed.isPresent()
              ? force.cite("equation")
              : force.isDerived() && potential.isPresent()
                  ? potential.get().cite("potential") + " (its derivative by " + fields.get(i) + ")"
                  : force.cite(key);
      terms.put(key, new Term(force.canonical(), citation));
    }
    terms.put(
        "potential",
        potential.map(v -> new Term(v.canonical(), v.cite("potential"))).orElse(new Term("", "")));
    terms.put("mass", Term.mass(mass));
    typed
        .filter(all -> !all.beyondForce().isEmpty())
        .ifPresent(
            all ->
                terms.put(
                    "equation's other terms",
                    new Term(
                        all.fields().stream()
                            .flatMap(
                                field ->
                                    Stream.of(field.others(), field.friction(), field.inRate()))
                            .map(Formula::canonical)
                            .collect(Collectors.joining("; ")),
                        "equation")));
    return terms;
  }

  /** The same, with the built-in sine-Gordon equation as its twin if that has its force. */
  CustomEquation withTwin(Registry registry) {
    return new CustomEquation(
        fields,
        forces,
        potential,
        mass,
        description,
        typed,
        registry
            .equations()
            .builtIn("sine-gordon")
            .filter(
                sine ->
                    fields.size() == 1
                        && forces.get(0).spelled().equals("sin(" + fields.get(0) + ")"))
            .map(Loaded::provider));
  }

  @Override
  public Equation withMass(double other) {
    return new CustomEquation(fields, forces, potential, other, description, typed, twin);
  }

  @Override
  public String name() {
    return "custom";
  }

  @Override
  public Model model(Setup setup) {
    if (twin.isPresent() && mass == 1) {
      return new FormulaModel.Borrowing(this, setup);
    }
    return fields.size() == 1
        ? new FormulaModel(this, setup)
        : new FormulaModel.Coupled(this, setup);
  }
}
