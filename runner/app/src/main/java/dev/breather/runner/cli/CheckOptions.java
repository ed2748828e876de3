package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.error.InputException;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of run and scan for the check of a fixed step. */
final class CheckOptions {
  @Option(
      names = "--estimate-error",
      description = "Estimate the error even where that is not cheap.")
  private boolean estimate;

  @Option(names = "--no-check", description = "Do not estimate the error of a fixed step.")
  private boolean unchecked;

  /** Takes an option from a {@link PlainCall}, if it is one of these. */
  boolean take(String option) {
    switch (option) {
      case "--estimate-error" -> estimate = true;
      case "--no-check" -> unchecked = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  Breather applyTo(Breather usual) {
    if (estimate && unchecked) {
      throw new InputException("--estimate-error and --no-check contradict each other; give one");
    }
    return estimate
        ? usual.withErrorEstimates()
        : unchecked ? usual.withoutErrorEstimates() : usual;
  }

  /** The same for a scan, which may name the cells to check. */
  Breather applyTo(Breather usual, Optional<String> cells) {
    if (cells.isPresent() && unchecked) {
      throw new InputException("--check and --no-check contradict each other; give one");
    }
    return cells.map(usual::withCheckedCells).orElseGet(() -> applyTo(usual));
  }
}
