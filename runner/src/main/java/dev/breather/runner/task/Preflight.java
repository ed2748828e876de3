package dev.breather.runner.task;

import dev.breather.api.Workers;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the faults that only show on the grid, before any result is touched. */
final class Preflight {
  private Preflight() {}

  static void check(Experiment experiment, Registry registry) {
    Environment environment = new Environment(registry, Workers.SERIAL);
    Set<List<Object>> seen = new HashSet<>();
    for (Cell cell : experiment.cells()) {
      Problem problem = cell.job().problem();
      if (seen.add(List.of(problem, cell.job().discretization()))) {
        new Dynamics(problem, cell.job().discretization(), environment)
            .mesh()
            .sample(problem.initial(), problem.start());
      }
    }
  }
}
