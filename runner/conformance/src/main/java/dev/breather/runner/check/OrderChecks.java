package dev.breather.runner.check;

import static dev.breather.api.Damping.NONE;
import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The measured order of an integrator against the declared one. */
final class OrderChecks {
  private static final double SMALLEST_ERROR = 2e-12;

  /** An iteration stops short of rounding, and what it leaves adds up over the steps. */
  private static final double SMALLEST_ITERATED_ERROR = 1e-10;

  private static final double MAX_ADAPTIVE_ERROR = 1e-3;

  /** Each is twice the last but one. The half doublings let a high order get near rounding. */
  private static final int[] STEPS = {
    2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048, 3072
  };

  private record Rung(int steps, double error, double costOfStep) {}

  private final Trials trials;
  private final Integrator integrator;

  OrderChecks(Trials trials) {
    this.trials = trials;
    integrator = trials.integrator();
  }

  void addTo(Checklist list) {
    list.run(
        "order on a nonlinear problem",
        () -> autonomous(NONE, "check the coefficients, or order()"));
    if (integrator.converges()) {
      list.runUnlessRefused("order on rough data", new RoughOrder(trials)::describe);
    }
    if (!integrator.needsAutonomousForce()) {
      list.run(
          "order with a time-dependent force",
          () ->
              driven(
                  trials.massSquared(),
                  NONE,
                  "check the time of each stage, and take it from system.time(n)"));
    }
    list.runUnlessRefused("zero frequency", this::zeroFrequency);
  }

  /** For a kind of damping that the method accepts. */
  String damped(Damping damping) {
    String advice =
        damping == Damping.CONSTANT
            ? "system.flow holds this damping, but omega and force do not; or correct orderWith()"
            : "only system.dampedForce holds this damping; or correct orderWith()";
    return integrator.needsAutonomousForce()
        ? autonomous(damping, advice)
        : driven(0, damping, advice);
  }

  private String autonomous(Damping damping, String advice) {
    Problem problem = TrialEquation.autonomousProblem(trials.massSquared(), damping);
    return order(problem, trials.reference(damping).solve(problem, 1200), advice);
  }

  private String driven(double massSquared, Damping damping, String advice) {
    Problem problem = TrialEquation.drivenProblem(massSquared, damping);
    return order(problem, trials.exact(problem), advice);
  }

  private String zeroFrequency() {
    Problem drift = TrialEquation.withoutDrive(0, 0, NONE).problem("t", "1", 0, 2);
    String found =
        within(
            Trials.distance(trials.solve(drift, 40), trials.exact(drift)),
            Trials.ROUNDING,
            "with no mass and u_t = 1, u must be t, so do not divide by omega");
    return integrator.needsAutonomousForce()
        ? found
        : driven(0, NONE, "mind the limit of each coefficient as omega goes to 0");
  }

  private double floor() {
    return trials.costVaries() ? SMALLEST_ITERATED_ERROR : SMALLEST_ERROR;
  }

  private Rung rung(Problem problem, State reference, int steps) {
    Simulation simulation = trials.start(problem, steps);
    double error = Trials.distance(Trials.finish(simulation), reference);
    return new Rung(steps, error, (double) simulation.evaluations() / steps);
  }

  /** Adds steps until rounding is near. A step that the method refuses starts the ladder anew. */
  private List<Rung> ladder(Problem problem, State reference) {
    List<Rung> rungs = new ArrayList<>();
    for (int steps : STEPS) {
      Optional<Rung> rung =
          steps > 500
              ? Optional.of(rung(problem, reference, steps))
              : trials.attempt(() -> rung(problem, reference, steps));
      if (rung.isEmpty()) {
        rungs.clear();
      } else if (rung.get().error() < floor() && rungs.size() > 2) {
        break;
      } else {
        rungs.add(rung.get());
      }
    }
    return rungs;
  }

  private String order(Problem problem, State reference, String advice) {
    if (!integrator.converges()) {
      double error = trials.refining(factor -> rung(problem, reference, 16 * factor)).error();
      require(Double.isFinite(error), "the result is not finite; " + advice);
      return "not measured, since converges() is false";
    }
    List<Rung> rungs = ladder(problem, reference);
    Rung fine = rungs.get(rungs.size() - 1);
    Rung coarse = rungs.get(rungs.size() - 3);
    require(Double.isFinite(fine.error() + coarse.error()), "the result is not finite; " + advice);
    double measured = Math.log(coarse.error() / fine.error()) / Math.log(2);
    int declared =
        problem.damping() == NONE
            ? integrator.order()
            : integrator.orderWith(problem.damping()).orElseThrow();
    // High orders meet rounding before they settle, and often look higher than they are until then.
    boolean tooHigh = declared < 4 && fine.error() > 100 * floor() && measured > declared + 0.6;
    boolean agrees = measured >= declared - 0.2 - 0.04 * declared && !tooHigh;
    if (!agrees && takesSubsteps(rungs.get(0), coarse, fine)) {
      return "hidden by its own substeps, which keep the error at "
          + Numbers.scientific(fine.error());
    }
    String found = "measured " + Numbers.fixed(measured, 2) + ", declared " + declared;
    require(agrees, found + "; " + advice);
    return found;
  }

  /**
   * Whether the method still divides the coarser step of the last doubling. It then has a small
   * error even at the largest step, which tells it from one that only iterates longer there.
   */
  private boolean takesSubsteps(Rung first, Rung coarse, Rung fine) {
    double gain = (double) coarse.steps() / first.steps();
    return trials.costVaries()
        && first.error() < Math.min(MAX_ADAPTIVE_ERROR, 10 * gain * coarse.error())
        && fine.error() < 10 * Math.max(first.error(), SMALLEST_ITERATED_ERROR)
        && coarse.costOfStep() > 1.02 * fine.costOfStep();
  }
}
