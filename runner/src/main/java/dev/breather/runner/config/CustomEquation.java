package dev.breather.runner.config;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.formula.ArrayFormula;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.FilledIn;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Splittable;
import dev.breather.runner.problem.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** u_tt − Δu + force = 0, from the formulas of a config. With mass m, g = m²u − force. */
public record CustomEquation(
    Formula force, Optional<Formula> potential, double mass, String description)
    implements Splittable {

  /** The form that is listed among the equations, until a config fills it in. */
  public CustomEquation() {
    this(
        Formula.parse("u", Scope.of(Map.of()), List.of(Variable.U)),
        Optional.empty(),
        1,
        "u_tt - Lap u + force(u, x, y, z, t) = 0, with the keys force, potential and mass");
  }

  /** With the default mass, from formulas that were parsed in this scope. */
  CustomEquation(Formula force, Optional<Formula> potential, Scope scope) {
    this(force, potential, 1, describe(FilledIn.text(force, scope).strip()));
  }

  private static String describe(String force) {
    return "u_tt - Lap u + " + (force.matches("(?s)[-+−–].*") ? "(" + force + ")" : force) + " = 0";
  }

  /** Its terms, in the order in which stored results name them. */
  Map<String, Term> definition() {
    Map<String, Term> terms = new LinkedHashMap<>();
    terms.put("force", new Term(force.canonical(), force.cite("force")));
    terms.put(
        "potential",
        potential.map(v -> new Term(v.canonical(), v.cite("potential"))).orElse(new Term("", "")));
    terms.put("mass", Term.mass(mass));
    return terms;
  }

  @Override
  public Equation withMass(double other) {
    return new CustomEquation(force, potential, other, description);
  }

  @Override
  public String name() {
    return "custom";
  }

  @Override
  public Model model(Setup setup) {
    ArrayFormula g = new ArrayFormula(mass * mass, -1, force, setup);
    Optional<ArrayFormula> energy =
        potential.map(formula -> new ArrayFormula(0, 1, formula, setup));
    return new Model() {
      @Override
      public void force(double[] u, int from, int to, double t) {
        g.apply(u, from, to, t);
      }

      @Override
      public double frequencySquared(double eigenvalue) {
        return mass * mass + eigenvalue;
      }

      @Override
      public boolean isAutonomous() {
        return !force.reads(Variable.T);
      }

      @Override
      public Optional<double[]> landmarks(double start, double end) {
        return Optional.of(new Features(force, setup.grid(), start, end).landmarks());
      }

      @Override
      public OptionalDouble finestLength(int axis, double start, double end) {
        return OptionalDouble.of(
            force.reads(Variable.axes(3).get(axis))
                ? new Features(force, setup.grid(), start, end).finestLength(axis)
                : Double.POSITIVE_INFINITY);
      }

      @Override
      public boolean hasDerivative() {
        return true;
      }

      @Override
      public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
        g.applyDerivative(u, v, from, to, t, dt);
      }

      @Override
      public boolean hasPotential() {
        return energy.isPresent();
      }

      @Override
      public void potential(double[] u, int from, int to, double t) {
        energy.orElseThrow().apply(u, from, to, t);
      }
    };
  }
}
