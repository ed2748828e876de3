package dev.breather.benchmarks;

import dev.breather.api.Workers;
import dev.breather.runner.config.Resolver;
import dev.breather.runner.config.Settings;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.vector.VectorLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Prints the seconds that the steps of a config's cells take on one warm thread, and nothing else.
 */
public final class BareSteps {
  private static final int CELLS_TIMED = 50;
  private static final int ROUNDS = 5;

  private BareSteps() {}

  /** Takes a config whose cells all cost the same. */
  public static void main(String[] args) {
    VectorLoader.load();
    Registry registry = Registry.of(List.of());
    Environment environment = new Environment(registry, Workers.SERIAL);
    List<Cell> cells = Resolver.resolve(Settings.read(Path.of(args[0])), registry).cells();
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      long nanos = 0;
      for (int i = 0; i < CELLS_TIMED; i++) {
        Job job = cells.get(i * cells.size() / CELLS_TIMED).job();
        nanos += new Simulation(job, environment).advance(Math.toIntExact(job.clock().steps()));
      }
      best = Math.min(best, (double) nanos / 1e9 / CELLS_TIMED * cells.size());
    }
    Problems.print("%.3f", best);
  }
}
