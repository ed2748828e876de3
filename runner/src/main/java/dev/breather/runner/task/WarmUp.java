package dev.breather.runner.task;

import dev.breather.api.Workers;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.vector.VectorLoader;
import java.util.List;
import java.util.Map;

/** Has the kernels compiled on a spare core while the command line is still reading its config. */
public final class WarmUp {
  private static final int STEPS = 2500;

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
    Job job =
        new Job(
            problem,
            new Discretization(
                registry.spaces().find("fourier").orElseThrow(), List.of(128), false),
            registry.integrators().find("lei").orElseThrow(),
            Clock.uniform(0, 0.1 * STEPS, 0.1, STEPS));
    new Simulation(job, new Environment(registry, Workers.SERIAL)).advance(STEPS);
  }
}
