package dev.breather.runner.config;

import dev.breather.runner.error.InputException;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers a config's errors, so that all are reported at once and none twice. */
final class Faults {
  private static final int MOST_SHOWN = 30;

  /** Abandons a value whose fault is already recorded, and all that depends on it. */
  static final class Recorded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Recorded() {
      super(null, null, false, false);
    }
  }

  private final Set<String> messages = new LinkedHashSet<>();

  /** Records a fault, and returns what to throw if the caller cannot go on. */
  Recorded add(String place, String message) {
    if (!isFull()) {
      messages.add(place + ": " + message);
    }
    return new Recorded();
  }

  /** Runs one independent check. */
  <T> Optional<T> attempt(Supplier<T> check) {
    try {
      return Optional.of(check.get());
    } catch (Recorded e) {
      return Optional.empty();
    }
  }

  static <T> T require(Optional<T> attempt) {
    return attempt.orElseThrow(Recorded::new);
  }

  boolean isEmpty() {
    return messages.isEmpty();
  }

  boolean isFull() {
    return messages.size() > MOST_SHOWN;
  }

  void throwIfAny() {
    if (!messages.isEmpty()) {
      throw new InputException(
          messages.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"))
              + (isFull() ? "\nand more; mend these first" : ""));
    }
  }
}
