package dev.breather.runner.task;

import dev.breather.runner.execution.Outcome;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.ErrorEstimate;
import java.util.List;

/**
 * A simulation that stands at its end, or where it blew up. It has snapshots only if its error
 * needs them.
 */
public record FinishedRun(RunSummary summary, Simulation simulation, List<State> snapshots) {

  Outcome outcome() {
    return Outcome.of(
        simulation,
        summary.failure().isEmpty() && snapshots.isEmpty()
            ? List.of(simulation.state())
            : snapshots,
        List.of(),
        summary.budget());
  }

  FinishedRun with(ErrorEstimate estimate) {
    return new FinishedRun(summary.with(estimate), simulation, snapshots);
  }
}
