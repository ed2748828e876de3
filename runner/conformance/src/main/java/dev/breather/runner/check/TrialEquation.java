package dev.breather.runner.check;

import dev.breather.api.Damping;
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
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;

/**
 * u_tt + γu_t − u_xx + m²u + c·u³ + r·sin 3u = f, on which integrators are tried. When it is
 * driven, r is 0 and f is chosen so that {@link #SOLUTION} solves it exactly.
 *
 * @param differentiated counts the values at which the derivative is taken
 */
record TrialEquation(
    double massSquared,
    double coupling,
    double ripple,
    boolean driven,
    Damping damping,
    LongAdder differentiated)
    implements Equation {
  static final List<Interval> DOMAIN = List.of(new Interval(0, 2 * Math.PI));
  static final String SOLUTION = "sin(2*t) + 0.8*cos(3*t)*cos(x)";
  static final String VELOCITY = "2*cos(2*t) - 2.4*sin(3*t)*cos(x)";

  static TrialEquation withDrive(double massSquared, Damping damping) {
    return new TrialEquation(massSquared, 1, 0, true, damping, new LongAdder());
  }

  static TrialEquation withoutDrive(double massSquared, double coupling, Damping damping) {
    return new TrialEquation(massSquared, coupling, 0, false, damping, new LongAdder());
  }

  /** With a force that is no polynomial, so that no rule of quadrature is exact for it. */
  static TrialEquation rippled() {
    return new TrialEquation(1, 1, 0.5, false, Damping.NONE, new LongAdder());
  }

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
          double sine = ripple == 0 ? 0 : ripple * Math.sin(3 * u[j]);
          u[j] = drive(setup.coordinate(0, j), t) - coupling * u[j] * u[j] * u[j] - sine;
        }
      }

      @Override
      public double frequencySquared(double eigenvalue) {
        return massSquared + eigenvalue;
      }

      @Override
      public boolean hasPotential() {
        return true;
      }

      @Override
      public void potential(double[] u, int from, int to, double t) {
        for (int j = from; j < to; j++) {
          double square = u[j] * u[j];
          u[j] =
              square * (massSquared / 2 + coupling * square / 4)
                  + ripple * 2 / 3 * Math.pow(Math.sin(1.5 * u[j]), 2)
                  - drive(setup.coordinate(0, j), t) * u[j];
        }
      }

      @Override
      public boolean hasDerivative() {
        return true;
      }

      @Override
      public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
        differentiated.add(to - from);
        for (int j = from; j < to; j++) {
          double slope = -3 * (coupling * u[j] * u[j] + ripple * Math.cos(3 * u[j]));
          v[j] = slope * v[j] + dt * driveRate(setup.coordinate(0, j), t);
        }
      }
    };
  }

  private double drive(double x, double t) {
    if (!driven) {
      return 0;
    }
    double mean = Math.sin(2 * t);
    double wave = 0.8 * Math.cos(3 * t) * Math.cos(x);
    double u = mean + wave;
    return -4 * mean
        - 8 * wave
        + massSquared * u
        + coupling * u * u * u
        + gamma(x, t) * velocity(x, t);
  }

  private double gamma(double x, double t) {
    return switch (damping) {
      case NONE -> 0;
      case CONSTANT -> 0.7;
      case VARYING -> 0.7 + 0.6 * Math.sin(x + t);
    };
  }

  /** The same as a formula. It stands still where nothing else reads the time. */
  private String gamma() {
    return switch (damping) {
      case NONE -> "0";
      case CONSTANT -> "0.7";
      case VARYING -> driven ? "0.7 + 0.6*sin(x + t)" : "0.7 + 0.6*sin(x)";
    };
  }

  private static double velocity(double x, double t) {
    return 2 * Math.cos(2 * t) - 2.4 * Math.sin(3 * t) * Math.cos(x);
  }

  private double driveRate(double x, double t) {
    if (!driven) {
      return 0;
    }
    double u = Math.sin(2 * t) + 0.8 * Math.cos(3 * t) * Math.cos(x);
    double mean = 2 * Math.cos(2 * t);
    double wave = -2.4 * Math.sin(3 * t) * Math.cos(x);
    double acceleration = -4 * Math.sin(2 * t) - 7.2 * Math.cos(3 * t) * Math.cos(x);
    double gammaRate = damping == Damping.VARYING ? 0.6 * Math.cos(x + t) : 0;
    return -4 * mean
        - 8 * wave
        + (massSquared + 3 * coupling * u * u + gammaRate) * (mean + wave)
        + gamma(x, t) * acceleration;
  }

  /** The driven equation, with its solution as data. */
  static Problem drivenProblem(double massSquared, Damping damping) {
    return withDrive(massSquared, damping).problem(SOLUTION, VELOCITY, 1.5, 3.5);
  }

  static Problem autonomousProblem(Damping damping) {
    return autonomousProblem(1, damping);
  }

  static Problem autonomousProblem(double massSquared, Damping damping) {
    return withoutDrive(massSquared, 1, damping).problem("1 + cos(x)", "sin(x)", 0, 2);
  }

  /** The equation on (0, 2π), with formulas in x and t as its data. */
  Problem problem(String u, String ut, double start, double end) {
    Problem plain = problem(this, u, ut, start, end);
    if (damping == Damping.NONE) {
      return plain;
    }
    return plain.withMedia(List.of(Medium.damped(formula(gamma()))));
  }

  /** The same for any equation without parameters or damping. */
  static Problem problem(Equation equation, String u, String ut, double start, double end) {
    Loaded<Equation> loaded =
        new Loaded<>(equation.name(), equation, Origin.of(equation.getClass()));
    Formulas data = Formulas.of("trial", formula(u), formula(ut));
    return new Problem(loaded, Map.of(), Map.of(), DOMAIN, data, start, end);
  }

  private static Formula formula(String text) {
    return Formula.parse(text, Scope.of(Map.of()), List.of(Variable.X, Variable.T));
  }

  static Discretization discretization(Environment environment, int points) {
    return new Discretization(
        environment.registry().spaces().find("fourier").orElseThrow(), List.of(points), false);
  }
}
