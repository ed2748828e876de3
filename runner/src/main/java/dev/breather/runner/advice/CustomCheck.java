package dev.breather.runner.advice;

import dev.breather.api.Model;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.problem.CustomEquation;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.PotentialCheck;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/** Refuses a custom equation whose formulas cannot be right. */
final class CustomCheck {
  private CustomCheck() {}

  static void check(CustomEquation equation, Problem problem, Dynamics dynamics, State initial) {
    Model model = dynamics.model();
    double[] values = initial.values().clone();
    model.force(values, 0, values.length, problem.start());
    requireFinite("force", equation.force(), values, dynamics.mesh(), initial);
    if (equation.potential().isEmpty()) {
      return;
    }
    System.arraycopy(initial.values(), 0, values, 0, values.length);
    model.potential(values, 0, values.length, problem.start());
    requireFinite("potential", equation.potential().get(), values, dynamics.mesh(), initial);
    double reach =
        Math.max(0.5, Arrays.stream(initial.values()).map(Math::abs).max().orElse(0) / 2);
    Random random = new Random(1);
    for (double fraction : new double[] {0, 0.37, 0.81}) {
      double t = problem.start() + fraction * problem.span();
      Arrays.setAll(values, j -> initial.values()[j] + reach * (2 * random.nextDouble() - 1));
      PotentialCheck worst = PotentialCheck.worst(model, values, t);
      if (worst.deviation() > PotentialCheck.TOLERANCE) {
        throw new InputException(
            equation.potential().get().cite("potential")
                + " has a derivative in u that is not the force "
                + Words.quote(equation.force().text())
                + ", as at u = "
                + Numbers.brief(values[worst.point()])
                + ", "
                + dynamics.mesh().describe(worst.point())
                + ", t = "
                + Numbers.brief(t)
                + "; mend one, or leave the potential out");
      }
    }
  }

  private static void requireFinite(
      String key, Formula formula, double[] values, Mesh mesh, State initial) {
    OptionalInt bad =
        IntStream.range(0, values.length).filter(j -> !Double.isFinite(values[j])).findFirst();
    if (bad.isPresent()) {
      throw new InputException(
          formula.cite(key)
              + " is not finite at u = "
              + Numbers.brief(initial.values()[bad.getAsInt()])
              + ", "
              + mesh.describe(bad.getAsInt())
              + ", t = "
              + Numbers.brief(initial.time())
              + "; it must be finite on the initial data");
    }
  }
}
