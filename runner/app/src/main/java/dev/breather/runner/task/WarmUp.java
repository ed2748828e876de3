package dev.breather.runner.task;

import dev.breather.api.Workers;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.io.Digest;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Transforms;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.vector.VectorLoader;
import java.util.List;
import java.util.Map;

/** Has the kernels compiled on a spare core while the command line is still reading its config. */
public final class WarmUp {
  private static final int STEPS = 600;
  private static final int STEPS_IN_A_GO = 20;

  private static volatile boolean needless;

  private WarmUp() {}

  public static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(WarmUp::run, "breather-warm-up");
      thread.setDaemon(true);
      // Whatever fails here fails again in the real run, which reports it.
      thread.setUncaughtExceptionHandler((self, failure) -> {});
      thread.start();
    }
  }

  /** It is for the transform of powers of two, and would only keep the compiler from any other. */
  static void stopUnlessFor(Experiment experiment) {
    needless =
        experiment.cells().stream()
            .noneMatch(cell -> Transforms.isFastest(cell.job().discretization()));
  }

  private static void run() {
    VectorLoader.load();
    Registry registry = Registry.of(List.of());
    Formula wave = Formula.parse("cos(x)", Scope.of(Map.of()), List.of(Variable.X));
    Problem problem =
        new Problem(
            registry.equations().find("sine-gordon").orElseThrow(),
            Map.of(),
            Map.of("epsilon", 1.0),
            List.of(new Interval(0, 2 * Math.PI)),
            Formulas.of("initial", wave, wave),
            0,
            1);
    Environment environment = new Environment(registry, Workers.SERIAL);
    // The second grid takes the passes of radix 2, and its short step the flow with no half turns.
    advance(problem, 128, 0.1, environment);
    advance(problem, 256, 0.01, environment);
    // The JDK is slow to start on these, which the store and the summary need later.
    new Digest().add(Numbers.scientific(1)).hex();
  }

  private static void advance(Problem problem, int points, double step, Environment environment) {
    Registry registry = environment.registry();
    Job job =
        new Job(
            problem,
            new Discretization(
                registry.spaces().find("fourier").orElseThrow(), List.of(points), false),
            registry.integrators().find("lei").orElseThrow(),
            Clock.uniform(0, step * STEPS, step, STEPS));
    if (needless) {
      return;
    }
    Simulation simulation = new Simulation(job, environment);
    for (int done = 0; done < STEPS && !needless; done += STEPS_IN_A_GO) {
      simulation.advance(STEPS_IN_A_GO);
    }
  }
}
