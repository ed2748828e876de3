package dev.breather.runner.check;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.api.StepTooLargeException;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs one integrator on the problems of the kit. */
final class Trials {
  static final int POINTS = 8;
  static final double ROUNDING = 1e-12;

  private static final int MAX_HALVINGS = 6;

  private final Loaded<Integrator> loaded;
  private final Environment environment;
  private boolean costVaries;

  Trials(Loaded<Integrator> loaded, Environment environment) {
    this.loaded = loaded;
    this.environment = environment;
  }

  Integrator integrator() {
    return loaded.provider();
  }

  /**
   * That of the trial problems. A uniformly accurate method is made for a force that is weak beside
   * it.
   */
  double massSquared() {
    return integrator().isUniformlyAccurate() ? 36 : 1;
  }

  /** The trials of the method that gives reference solutions. */
  Trials reference(Damping damping) {
    return new Trials(environment.registry().highOrder(damping), environment);
  }

  /** The trials of the method that gives them where the carrier is fast. */
  Trials twoScale() {
    return new Trials(
        Members.with(
            environment.registry().integrators().builtIn("two-scale").orElseThrow(),
            Map.of("order", 6.0)),
        environment);
  }

  /** Records that the cost was seen to vary, which a plugin need not have declared. */
  void noteVaryingCost() {
    costVaries = true;
  }

  /** Whether the method iterates or adapts. */
  boolean costVaries() {
    return costVaries || integrator().hasVariableCost();
  }

  Job job(Problem problem, int points, int steps) {
    return new Job(
        problem,
        TrialEquation.discretization(environment, points),
        loaded,
        Clock.dividing(problem, steps));
  }

  Dynamics dynamics(Job job) {
    return environment.dynamics(job);
  }

  Simulation start(Problem problem, int points, int steps) {
    return new Simulation(job(problem, points, steps), environment);
  }

  Simulation start(Problem problem, int steps) {
    return start(problem, POINTS, steps);
  }

  State solve(Problem problem, int steps) {
    return finish(start(problem, steps));
  }

  static State finish(Simulation simulation) {
    simulation.advance((int) (simulation.job().clock().steps() - simulation.stepsDone()));
    return simulation.state();
  }

  /** For a problem whose data are the formulas of its solution. */
  State exact(Problem problem) {
    return environment
        .mesh(problem, TrialEquation.discretization(environment, POINTS))
        .sample((Formulas) problem.initial(), problem.end());
  }

  static double distance(State a, State b) {
    return Math.max(
        Checklist.distance(a.values(), b.values()), Checklist.distance(a.rates(), b.rates()));
  }

  /**
   * The result, unless the method refuses the step. A plugin for an API without {@link
   * StepTooLargeException} says with an exception of its own that its iteration has failed.
   */
  <T> Optional<T> attempt(Supplier<T> trial) {
    try {
      return Optional.of(trial.get());
    } catch (RuntimeException e) {
      if (e instanceof StepTooLargeException || (costVaries() && !Checklist.isVerdict(e))) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Tries with 1, 2, 4, ... as the factor by which to shorten the step, until it is accepted. */
  <T> T refining(IntFunction<T> trial) {
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      int factor = 1 << halvings;
      Optional<T> result = attempt(() -> trial.apply(factor));
      if (result.isPresent()) {
        return result.get();
      }
    }
    return trial.apply(1 << MAX_HALVINGS);
  }
}
