package dev.breather.runner.config.syntax;

import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Log;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers a config's errors, so that all are reported at once and none twice. */
public final class Faults {
  private static final int MAX_SHOWN = 30;

  /** Abandons a value whose fault is already recorded, and all that depends on it. */
  public static final class Recorded extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Recorded() {
      super(null, null, false, false);
    }
  }

  private final Set<String> messages = new LinkedHashSet<>();
  private final Set<String> doubts = new HashSet<>();

  /** Tells of a doubtful reading once, however many cells have it. */
  public void note(String message) {
    if (doubts.add(message)) {
      Log.note(message);
    }
  }

  /** Records a fault, and returns what to throw if the caller cannot go on. */
  public Recorded add(String place, String message) {
    if (!isFull()) {
      messages.add(place + ": " + message);
    }
    return new Recorded();
  }

  /** Runs one independent check. */
  public <T> Optional<T> attempt(Supplier<T> check) {
    try {
      return Optional.of(check.get());
    } catch (Recorded e) {
      return Optional.empty();
    }
  }

  /** Runs one independent check now. Asking for its result abandons all that depends on a fault. */
  public <T> Supplier<T> reading(Supplier<T> check) {
    Optional<T> attempt = attempt(check);
    return () -> require(attempt);
  }

  public static <T> T require(Optional<T> attempt) {
    return attempt.orElseThrow(Recorded::new);
  }

  public boolean isEmpty() {
    return messages.isEmpty();
  }

  public boolean isFull() {
    return messages.size() > MAX_SHOWN;
  }

  public void throwIfAny() {
    if (!messages.isEmpty()) {
      throw new InputException(
          messages.stream().limit(MAX_SHOWN).collect(Collectors.joining("\n"))
              + (isFull() ? "\nand more; mend these first" : ""));
    }
  }
}
