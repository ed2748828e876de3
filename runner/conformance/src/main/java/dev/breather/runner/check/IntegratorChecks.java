package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;
import static dev.breather.runner.check.Trials.ROUNDING;
import static dev.breather.runner.check.Trials.distance;
import static dev.breather.runner.check.Trials.finish;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/** The contract of {@link Integrator} and {@link dev.breather.api.Stepper}. */
final class IntegratorChecks {
  private static final int MAX_STEPS = 3000;
  private static final int MAX_EVALUATIONS = 30_000;
  private static final int STEPS = 40;
  private static final int THREADS = 4;

  /** Rounding, and what an iteration leaves, over a run. */
  private static final double ITERATED = 1e-10;

  private final Trials trials;
  private final Integrator integrator;
  private final Problem driven;

  IntegratorChecks(Loaded<Integrator> loaded, Environment environment) {
    trials = new Trials(loaded, environment);
    integrator = loaded.provider();
    driven = problem(Damping.NONE);
  }

  void addTo(Checklist list) {
    CostCheck cost = new CostCheck(trials);
    new OrderChecks(trials).addTo(list);
    list.run(
        "n steps against n calls", () -> trials.refining(factor -> calls(driven, STEPS * factor)));
    list.run("saved history", () -> trials.refining(factor -> history(driven, STEPS * factor)));
    list.run("concurrent runs", () -> trials.refining(factor -> concurrency(STEPS * factor)));
    list.run("declared cost", cost::check);
    if (integrator.isSymmetric()) {
      list.run("symmetry", () -> trials.refining(factor -> symmetry(STEPS / 4 * factor)));
    }
    if (integrator.isExactWhenLinear()) {
      list.run("exact when linear", this::linear);
    }
    if (integrator.conservesEnergy()) {
      list.run("energy conservation", () -> trials.refining(this::energy));
    }
    if (integrator.isUniformlyAccurate()) {
      list.run("uniform accuracy", this::uniformity);
    }
    new StiffChecks(trials).addTo(list);
    for (Damping damping : List.of(Damping.CONSTANT, Damping.VARYING)) {
      if (integrator.orderWith(damping).isPresent()) {
        addDamped(list, damping);
      }
    }
  }

  private void addDamped(Checklist list, Damping damping) {
    String kind = " with " + damping.name().toLowerCase(Locale.ROOT) + " damping";
    Problem problem = problem(damping);
    list.run("order" + kind, () -> new OrderChecks(trials).damped(damping));
    list.run(
        "stopping" + kind,
        () ->
            trials.refining(
                factor -> {
                  history(problem, STEPS * factor);
                  return calls(problem, STEPS * factor);
                }));
  }

  /** Driven, if the method allows that. */
  private Problem problem(Damping damping) {
    return integrator.needsAutonomousForce()
        ? TrialEquation.autonomousProblem(damping)
        : TrialEquation.drivenProblem(trials.massSquared(), damping);
  }

  private String calls(Problem problem, int steps) {
    Simulation stepwise = trials.start(problem, steps);
    for (int n = 0; n < steps; n++) {
      stepwise.advance(1);
    }
    double gap = distance(stepwise.state(), trials.solve(problem, steps));
    within(gap, ROUNDING, "each call must leave q and p at its last step, and go on from 'first'");
    return gap == 0
        ? "the same bits"
        : "the same to rounding; the last bits will depend on output.every and on resuming";
  }

  private String history(Problem problem, int steps) {
    Simulation unbroken = trials.start(problem, steps);
    unbroken.advance(steps / 2);
    Simulation resumed = trials.start(problem, steps);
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

  private String concurrency(int steps) {
    String advice =
        "runs disturb each other; keep buffers in the stepper, not in the provider or in static"
            + " fields";

    Simulation alone = trials.start(driven, steps);
    alone.advance(steps / 2);
    State expected = finish(alone);
    Simulation interrupted = trials.start(driven, steps);
    interrupted.advance(steps / 2);
    trials.start(TrialEquation.autonomousProblem(Damping.NONE), 3 * steps).advance(steps);
    within(distance(finish(interrupted), expected), 0, advice);
    int affordable = MAX_EVALUATIONS / Math.max(1, integrator.evaluationsPerStep());
    int many = Math.max(steps, Math.min(MAX_STEPS, affordable));
    List<State> serial =
        IntStream.range(0, THREADS).mapToObj(i -> trials.solve(driven, many + i)).toList();
    Executor ownThread = task -> new Thread(task).start();
    List<CompletableFuture<State>> runs = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      int count = many + i;
      runs.add(CompletableFuture.supplyAsync(() -> trials.solve(driven, count), ownThread));
    }
    double worst = 0;
    for (int i = 0; i < THREADS; i++) {
      worst = Math.max(worst, distance(runs.get(i).join(), serial.get(i)));
    }
    return within(worst, 0, advice);
  }

  private String symmetry(int steps) {
    Simulation forward = trials.start(driven, steps);
    State initial = forward.state();
    Job back = trials.job(driven.between(driven.end(), driven.start()), Trials.POINTS, steps);
    return within(
        distance(finish(new Simulation(back, forward.dynamics(), finish(forward))), initial),
        trials.costVaries() ? ITERATED : 10 * ROUNDING,
        "steps back do not undo steps forward, but isSymmetric() says so");
  }

  private String linear() {
    Problem waves =
        TrialEquation.withoutDrive(1, 0, Damping.NONE)
            .problem(
                "sin(t) + cos(3*x - sqrt(10)*t)", "cos(t) + sqrt(10)*sin(3*x - sqrt(10)*t)", 0, 9);
    return within(
        distance(trials.solve(waves, 7), trials.exact(waves)),
        ROUNDING,
        "it has an error without a force, but isExactWhenLinear() says not");
  }

  /** The largest error over the carriers must fall with nearly the declared order. */
  private String uniformity() {
    double coarse = 0;
    double fine = 0;
    for (double carrier = 4; carrier < 1e5; carrier *= 4) {
      Problem problem =
          TrialEquation.withoutDrive(carrier * carrier, carrier, Damping.NONE)
              .problem("0.6 + 0.3*cos(x)", carrier + "*sin(x)/2", 0, 1);
      double[] reference = trials.twoScale().solve(problem, 512).values();
      coarse = Math.max(coarse, Checklist.distance(trials.solve(problem, 8).values(), reference));
      fine = Math.max(fine, Checklist.distance(trials.solve(problem, 64).values(), reference));
    }
    double order = Math.log(coarse / fine) / Math.log(8);
    String found =
        "the largest error over carriers up to 65536 has the order " + Numbers.fixed(order, 2);
    require(
        order > 0.75 * integrator.order() || fine < ITERATED,
        found + ", but isUniformlyAccurate() says " + integrator.order());
    return found;
  }

  /** The step is long, so that a high order cannot pass for conservation. */
  private String energy(int factor) {
    Problem problem = TrialEquation.rippled().problem("1 + cos(x)", "1/(1.3 + sin(x)) - 1", 0, 20);
    int steps = 100 * factor;
    Simulation simulation = trials.start(problem, 32, steps);
    double initial = simulation.energy();
    double worst = 0;
    for (int n = 0; n < steps; n++) {
      simulation.advance(1);
      worst = Math.max(worst, Math.abs(simulation.energy() / initial - 1));
    }
    return within(worst, ITERATED, "the energy changes, but conservesEnergy() says not");
  }
}
