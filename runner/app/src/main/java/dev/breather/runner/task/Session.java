package dev.breather.runner.task;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.plugin.Registry;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** What a task runs with, beside its config. */
public record Session(
    Registry registry,
    int threads,
    DoubleConsumer progress,
    Assurance assurance,
    Optional<String> checked) {
  /** With no say in which cells a scan checks. */
  public Session(Registry registry, int threads, DoubleConsumer progress, Assurance assurance) {
    this(registry, threads, progress, assurance, Optional.empty());
  }
}
