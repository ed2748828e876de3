package dev.breather.runner.task;

import dev.breather.runner.accuracy.ErrorEstimate;
import dev.breather.runner.execution.Outcome;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.simulation.Simulation;
import java.util.List;

/** A simulation that stands at its end, or where it blew up. */
public record FinishedRun(RunSummary summary, Simulation simulation) {

  Outcome outcome() {
    return Outcome.of(
        simulation,
        summary.failure().isEmpty() ? List.of(simulation.state()) : List.of(),
        List.of());
  }

  FinishedRun with(ErrorEstimate estimate) {
    return new FinishedRun(summary.with(estimate), simulation);
  }
}
