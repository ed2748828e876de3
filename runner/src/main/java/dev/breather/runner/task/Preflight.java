package dev.breather.runner.task;

import dev.breather.api.Workers;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.Gauge;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Log;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the faults that only show on the grid, before any result is touched. */
final class Preflight {

  private Preflight() {}

  /** Returns warnings. */
  static List<String> check(Experiment experiment, Registry registry) {
    Environment environment = new Environment(registry, Workers.SERIAL);
    Set<List<Object>> seen = new HashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (Cell cell : experiment.cells()) {
      Problem problem = cell.job().problem();
      if (seen.add(List.of(problem, cell.job().discretization(), cell.reference()))) {
        // A plugin that throws here throws again in its cells, which report it.
        warnings.addAll(Failures.guard(() -> check(cell, environment), failure -> List.of()));
      }
    }
    return List.copyOf(warnings);
  }

  private static List<String> check(Cell cell, Environment environment) {
    Problem problem = cell.job().problem();
    Dynamics dynamics = new Dynamics(problem, cell.job().discretization(), environment);
    State initial = dynamics.mesh().sample(problem.initial(), problem.start());
    Log.detail(dynamics.mesh()::engine);
    List<String> warnings = new ArrayList<>();
    if (cell.reference() instanceof ReferenceChoice.Exact exact) {
      dynamics.mesh().sample(exact.fields(), problem.end());
      mismatch(exact, dynamics, initial).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** An exact solution that starts from other data is the solution of another problem. */
  private static Optional<String> mismatch(
      ReferenceChoice.Exact exact, Dynamics dynamics, State initial) {
    Gauge gauge = new Gauge(dynamics);
    Norm norm = exact.hasVelocity() ? Norm.ENERGY : Norm.L2;
    double distance =
        gauge.distance(initial, dynamics.mesh().sample(exact.fields(), initial.time())).in(norm);
    return distance <= 1e-9 * gauge.size(initial).energy()
        ? Optional.empty()
        : Optional.of(
            "reference.u and reference.ut do not match the initial data at the start, so every"
                + " error includes that gap; check the formulas");
  }
}
