package dev.breather.runner.task;

import dev.breather.runner.plugin.Registry;
import dev.breather.runner.simulation.Progress;

/** What a task runs with, beside its config. */
public record Session(Registry registry, int threads, Progress progress, boolean estimateError) {}
