package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.Integrator;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/** The contract of {@link Integrator} and {@link dev.breather.api.Stepper}. */
final class IntegratorChecks {
  private static final double ROUNDING = 1e-12;
  private static final double SMALLEST_ERROR = 2e-12;
  private static final int MAX_STEPS = 3000;
  private static final int STEPS = 40;
  private static final int THREADS = 4;

  private final Loaded<Integrator> loaded;
  private final Integrator integrator;
  private final Environment environment;
  private final Problem autonomous =
      new TrialEquation(1, 1, false).problem("1 + cos(x)", "sin(x)", 0, 2);
  private final Problem driven = driven(1);

  IntegratorChecks(Loaded<Integrator> loaded, Environment environment) {
    this.loaded = loaded;
    this.environment = environment;
    integrator = loaded.provider();
  }

  private static Problem driven(double massSquared) {
    return new TrialEquation(massSquared, 1, true)
        .problem(TrialEquation.SOLUTION, TrialEquation.VELOCITY, 1.5, 3.5);
  }

  void addTo(Checklist list) {
    list.run("order on a nonlinear problem", this::autonomousOrder);
    String advice = "check the time of each stage, and take it from system.time(n)";
    list.run("order with a time-dependent force", () -> order(driven, exact(driven), advice));
    list.run("zero frequency", this::zeroFrequency);
    list.run("n steps against n calls", this::calls);
    list.run("saved history", this::history);
    list.run("concurrent runs", this::concurrency);
    list.run("declared cost", this::cost);
    if (integrator.isSymmetric()) {
      list.run("symmetry", this::symmetry);
    }
    if (integrator.isExactWhenLinear()) {
      list.run("exact when linear", this::linear);
    }
  }

  private Job job(Problem problem, int steps) {
    return new Job(
        problem,
        TrialEquation.discretization(environment, 8),
        loaded,
        Clock.dividing(problem, steps));
  }

  private Simulation start(Problem problem, int steps) {
    return new Simulation(job(problem, steps), environment);
  }

  private State solve(Problem problem, int steps) {
    return finish(start(problem, steps));
  }

  private static State finish(Simulation simulation) {
    simulation.advance((int) (simulation.job().clock().steps() - simulation.stepsDone()));
    return simulation.state();
  }

  /** For a problem whose data are the formulas of its solution. */
  private State exact(Problem problem) {
    return environment
        .mesh(problem, TrialEquation.discretization(environment, 8))
        .sample((Formulas) problem.initial(), problem.end());
  }

  private static double distance(State a, State b) {
    return Math.max(
        Checklist.distance(a.values(), b.values()), Checklist.distance(a.rates(), b.rates()));
  }

  private String autonomousOrder() {
    Job fine = job(autonomous, 600).with(environment.registry().highOrder());
    State reference = finish(new Simulation(fine, environment));
    return order(autonomous, reference, "check the coefficients, or order()");
  }

  /** Doubles the steps until rounding is near, and takes the order from the last doubling. */
  private String order(Problem problem, State reference, String advice) {
    double measured = Double.NaN;
    double error = distance(solve(problem, 5), reference);
    for (int steps = 10; steps <= MAX_STEPS; steps *= 2) {
      double finer = distance(solve(problem, steps), reference);
      if (finer < SMALLEST_ERROR && !Double.isNaN(measured)) {
        break;
      }
      measured = Math.log(error / finer) / Math.log(2);
      error = finer;
    }
    require(Double.isFinite(measured), "the result is not finite; " + advice);
    String found = "measured " + Numbers.fixed(measured, 2) + ", declared " + integrator.order();
    // High orders meet rounding before they settle, and often look higher than they are until then.
    boolean tooHigh =
        integrator.order() < 4
            && error > 100 * SMALLEST_ERROR
            && measured > integrator.order() + 0.6;
    require(
        measured >= integrator.order() - 0.2 - 0.04 * integrator.order() && !tooHigh,
        found + "; " + advice);
    return found;
  }

  private String zeroFrequency() {
    Problem drift = new TrialEquation(0, 0, false).problem("t", "1", 0, 2);
    within(
        distance(solve(drift, STEPS), exact(drift)),
        ROUNDING,
        "with no mass and u_t = 1, u must be t, so do not divide by omega");
    return order(
        driven(0), exact(driven(0)), "mind the limit of each coefficient as omega goes to 0");
  }

  private String calls() {
    Simulation stepwise = start(driven, STEPS);
    for (int n = 0; n < STEPS; n++) {
      stepwise.advance(1);
    }
    double gap = distance(stepwise.state(), solve(driven, STEPS));
    within(gap, ROUNDING, "each call must leave q and p at its last step, and go on from 'first'");
    return gap == 0
        ? "the same bits"
        : "the same to rounding; the last bits will depend on output.every and on resuming";
  }

  private String history() {
    Simulation unbroken = start(driven, STEPS);
    unbroken.advance(STEPS / 2);
    Simulation resumed = start(driven, STEPS);
    List<double[]> from = unbroken.memory();
    List<double[]> to = resumed.memory();
    require(
        from.stream()
            .map(array -> array.length)
            .toList()
            .equals(to.stream().map(array -> array.length).toList()),
        "history() must give the same arrays from the start");
    for (int i = 0; i < from.size(); i++) {
      System.arraycopy(from.get(i), 0, to.get(i), 0, to.get(i).length);
    }
    resumed.resumeAt(unbroken.stepsDone(), unbroken.evaluations(), 0);
    return within(
        distance(finish(resumed), finish(unbroken)),
        0,
        "history() must hold all that one call leaves for the next");
  }

  private String concurrency() {
    String advice =
        "runs disturb each other; keep buffers in the stepper, not in the provider or in static"
            + " fields";

    Simulation alone = start(driven, STEPS);
    alone.advance(STEPS / 2);
    State expected = finish(alone);
    Simulation interrupted = start(driven, STEPS);
    interrupted.advance(STEPS / 2);
    start(autonomous, 3 * STEPS).advance(STEPS);
    within(distance(finish(interrupted), expected), 0, advice);
    List<State> serial =
        IntStream.range(0, THREADS).mapToObj(i -> solve(driven, MAX_STEPS + i)).toList();
    Executor ownThread = task -> new Thread(task).start();
    List<CompletableFuture<State>> runs = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      int steps = MAX_STEPS + i;
      runs.add(CompletableFuture.supplyAsync(() -> solve(driven, steps), ownThread));
    }
    double worst = 0;
    for (int i = 0; i < THREADS; i++) {
      worst = Math.max(worst, distance(runs.get(i).join(), serial.get(i)));
    }
    return within(worst, 0, advice);
  }

  private String cost() {
    Simulation simulation = start(driven, MAX_STEPS);
    finish(simulation);
    int derivativeCost = simulation.dynamics().model().hasDerivative() ? 1 : 2;
    long measured =
        Math.round((double) simulation.evaluations() / MAX_STEPS)
            - (long) derivativeCost * integrator.derivativesPerStep();
    String cost = Words.count(measured, "force evaluation");
    require(
        measured == integrator.evaluationsPerStep(),
        "a step makes "
            + cost
            + ", but evaluationsPerStep() says "
            + integrator.evaluationsPerStep());
    return cost + " in a step";
  }

  private String symmetry() {
    Simulation forward = start(driven, STEPS / 4);
    State initial = forward.state();
    Job back = job(driven.between(driven.end(), driven.start()), STEPS / 4);
    return within(
        distance(finish(new Simulation(back, forward.dynamics(), finish(forward))), initial),
        10 * ROUNDING,
        "steps back do not undo steps forward, but isSymmetric() says so");
  }

  private String linear() {
    Problem waves =
        new TrialEquation(1, 0, false)
            .problem(
                "sin(t) + cos(3*x - sqrt(10)*t)", "cos(t) + sqrt(10)*sin(3*x - sqrt(10)*t)", 0, 9);
    return within(
        distance(solve(waves, 7), exact(waves)),
        ROUNDING,
        "it has an error without a force, but isExactWhenLinear() says not");
  }
}
