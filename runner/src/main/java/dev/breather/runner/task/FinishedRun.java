package dev.breather.runner.task;

import dev.breather.runner.output.RunSummary;
import dev.breather.runner.simulation.Simulation;

/** A simulation that stands at its end. */
public record FinishedRun(RunSummary summary, Simulation simulation) {}
