package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.require;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.log.Log;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Counts the forces and derivatives of a step, at several steps and on two problems. */
final class CostCheck {
  /** Enough for the start of any multistep method. */
  private static final int SKIPPED = 24;

  private static final int COUNTED = 24;
  private static final double[] STEPS = {0.001, 0.02, 0.2, 0.5};

  private record Cost(double forces, double derivatives) {}

  private final Trials trials;
  private final TrialEquation driven = TrialEquation.withDrive(1, Damping.NONE);
  private final List<Cost> costs = new ArrayList<>();

  /** Measures at once, since the other checks ask whether the cost varies. */
  CostCheck(Trials trials) {
    this.trials = trials;
    for (double step : STEPS) {
      for (TrialEquation equation :
          List.of(driven, TrialEquation.withoutDrive(1, 1, Damping.NONE))) {
        try {
          costs.add(measure(equation, step));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
          // The other checks tell a step that is too large from a fault, and report the fault.
          Log.detail("no cost at the step " + step, e);
        }
      }
    }
    if (varies(range(Cost::forces)) || varies(range(Cost::derivatives))) {
      trials.noteVaryingCost();
    }
  }

  private Cost measure(TrialEquation equation, double step) {
    int steps = SKIPPED + COUNTED;
    Simulation simulation =
        trials.start(
            equation.problem(TrialEquation.SOLUTION, TrialEquation.VELOCITY, 1, 1 + steps * step),
            steps);
    simulation.advance(SKIPPED);
    long before = simulation.evaluations();
    equation.differentiated().reset();
    simulation.advance(COUNTED);
    double derivatives = equation.differentiated().doubleValue() / Trials.POINTS;
    double forces = (double) (simulation.evaluations() - before) - derivatives;
    return new Cost(forces / COUNTED, derivatives / COUNTED);
  }

  private DoubleSummaryStatistics range(ToDoubleFunction<Cost> part) {
    return costs.stream().mapToDouble(part).summaryStatistics();
  }

  private static boolean varies(DoubleSummaryStatistics range) {
    return range.getMax() > range.getMin();
  }

  String check() {
    if (costs.isEmpty()) {
      costs.add(measure(driven, STEPS[0]));
    }
    Integrator integrator = trials.integrator();
    DoubleSummaryStatistics derivatives = range(Cost::derivatives);
    String found =
        compare(
            range(Cost::forces),
            "force evaluation",
            "evaluationsPerStep()",
            integrator.evaluationsPerStep());
    int declared = integrator.derivativesPerStep();
    if (derivatives.getMax() > 0 || declared != 0) {
      require(declared != 0, "it takes derivatives, but derivativesPerStep() says 0");
      require(
          derivatives.getMax() > 0,
          "it takes no derivative, but derivativesPerStep() says " + declared);
      found += " and " + compare(derivatives, "derivative", "derivativesPerStep()", declared);
    }
    boolean undeclared = trials.costVaries() && !integrator.hasVariableCost();
    return found + " in a step" + (undeclared ? "; let hasVariableCost() say so" : "");
  }

  private String compare(DoubleSummaryStatistics range, String noun, String method, int declared) {
    long least = Math.round(range.getMin());
    String most = Words.count(Math.round(range.getMax()), noun);
    require(
        varies(range) || trials.integrator().hasVariableCost() || least == declared,
        "a step makes " + most + ", but " + method + " says " + declared);
    return least == Math.round(range.getMax()) ? most : least + " to " + most;
  }
}
