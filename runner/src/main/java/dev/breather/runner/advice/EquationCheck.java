package dev.breather.runner.advice;

import dev.breather.api.Model;
import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Term;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.PotentialCheck;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;

/**
 * Tries an equation's force and potential around the initial data. A fault is an error where the
 * config gives the term and so can mend it, and otherwise a warning.
 */
final class EquationCheck {
  private static final int MAX_POINTS = 1 << 16;

  private EquationCheck() {}

  static Optional<Warning> check(Problem problem, Dynamics dynamics, State initial) {
    Model model = dynamics.model();
    double[] u = initial.values();
    double[] values = u.clone();
    model.force(values, 0, values.length, problem.start());
    Optional<Warning> fault = finite("force", values, problem, dynamics.mesh(), u);
    if (fault.isPresent() || !model.hasPotential()) {
      return fault;
    }
    System.arraycopy(u, 0, values, 0, u.length);
    model.potential(values, 0, values.length, problem.start());
    fault = finite("potential", values, problem, dynamics.mesh(), u);
    double reach = Math.max(0.5, Arrays.stream(u).map(Math::abs).max().orElse(0) / 2);
    Random random = new Random(1);
    for (double fraction : new double[] {0, 0.37, 0.81}) {
      double t = problem.start() + fraction * problem.span();
      double[] near = new double[model.isHomogeneous() ? Math.min(MAX_POINTS, u.length) : u.length];
      Arrays.setAll(near, j -> u[j] + reach * (2 * random.nextDouble() - 1));
      PotentialCheck worst = PotentialCheck.worst(model, near, t);
      if (fault.isEmpty() && worst.deviation() > PotentialCheck.TOLERANCE) {
        fault =
            report(
                "potential",
                problem,
                " has a derivative in u that is not the force, as at u = "
                    + Numbers.brief(near[worst.point()])
                    + ", "
                    + dynamics.mesh().describe(worst.point())
                    + ", t = "
                    + Numbers.brief(t)
                    + "; mend one, or leave the potential out");
      }
    }
    return fault;
  }

  private static Optional<Warning> finite(
      String key, double[] values, Problem problem, Mesh mesh, double[] u) {
    for (int j = 0; j < values.length; j++) {
      if (!Double.isFinite(values[j])) {
        return report(
            key,
            problem,
            " is not finite at u = "
                + Numbers.brief(u[j])
                + ", "
                + mesh.describe(j)
                + ", t = "
                + Numbers.brief(problem.start())
                + "; it must be finite on the initial data");
      }
    }
    return Optional.empty();
  }

  private static Optional<Warning> report(String key, Problem problem, String fault) {
    Term term = problem.definition().get(key);
    if (term != null) {
      throw new InputException(term.citation() + fault);
    }
    return Optional.of(
        new Warning(
            Warning.Kind.EQUATION,
            "equation: the " + key + " of '" + problem.equation().name() + "'" + fault));
  }
}
