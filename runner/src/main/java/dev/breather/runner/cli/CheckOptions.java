package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.error.InputException;
import picocli.CommandLine.Option;

/** The options of run and scan for the check of a fixed step. */
final class CheckOptions {
  @Option(
      names = "--estimate-error",
      description = "Estimate the error even where that is not cheap.")
  private boolean estimate;

  @Option(names = "--no-check", description = "Do not estimate the error of a fixed step.")
  private boolean unchecked;

  Breather applyTo(Breather usual) {
    if (estimate && unchecked) {
      throw new InputException("--estimate-error and --no-check contradict each other; give one");
    }
    return estimate
        ? usual.withErrorEstimates()
        : unchecked ? usual.withoutErrorEstimates() : usual;
  }
}
