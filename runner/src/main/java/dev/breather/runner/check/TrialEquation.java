package dev.breather.runner.check;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import java.util.List;
import java.util.Map;

/**
 * u_tt − u_xx + m²u + c·u³ = f, on which integrators are tried. When it is driven, f is chosen so
 * that {@link #SOLUTION} solves it exactly.
 */
record TrialEquation(double massSquared, double coupling, boolean driven) implements Equation {
  static final String SOLUTION = "sin(2*t) + 0.8*cos(3*t)*cos(x)";
  static final String VELOCITY = "2*cos(2*t) - 2.4*sin(3*t)*cos(x)";

  @Override
  public String name() {
    return "trial";
  }

  @Override
  public Model model(Setup setup) {
    return new Model() {
      @Override
      public void force(double[] u, int from, int to, double t) {
        for (int j = from; j < to; j++) {
          u[j] = (driven ? drive(setup.coordinate(0, j), t) : 0) - coupling * u[j] * u[j] * u[j];
        }
      }

      @Override
      public double frequencySquared(double eigenvalue) {
        return massSquared + eigenvalue;
      }
    };
  }

  private double drive(double x, double t) {
    double mean = Math.sin(2 * t);
    double wave = 0.8 * Math.cos(3 * t) * Math.cos(x);
    double u = mean + wave;
    return -4 * mean - 8 * wave + massSquared * u + coupling * u * u * u;
  }

  /** The equation on (0, 2π), with formulas in x and t as its data. */
  Problem problem(String u, String ut, double start, double end) {
    return problem(
        new Loaded<>(name(), this, Origin.of(TrialEquation.class)), Map.of(), u, ut, start, end);
  }

  static Problem problem(
      Loaded<Equation> equation,
      Map<String, Double> parameters,
      String u,
      String ut,
      double start,
      double end) {
    List<Variable> variables = List.of(Variable.X, Variable.T);
    Formulas data =
        Formulas.of(
            "trial",
            Formula.parse(u, Scope.of(Map.of()), variables),
            Formula.parse(ut, Scope.of(Map.of()), variables));
    return new Problem(
        equation, Map.of(), parameters, List.of(new Interval(0, 2 * Math.PI)), data, start, end);
  }

  static Discretization discretization(Environment environment, int points) {
    return new Discretization(
        environment.registry().spaces().find("fourier").orElseThrow(), List.of(points), false);
  }
}
