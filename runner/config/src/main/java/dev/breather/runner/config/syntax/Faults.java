package dev.breather.runner.config.syntax;

import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Log;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

  /** Reads every item, even if some fail, and then abandons all that depends on a fault. */
  public <S, T> List<T> each(Collection<S> items, Function<S, T> check) {
    List<Optional<T>> attempts =
        items.stream().map(item -> attempt(() -> check.apply(item))).toList();
    return attempts.stream().map(Faults::require).toList();
  }

  /** The same by item, in their order. */
  public <S, T> Map<S, T> byItem(Collection<S> items, Function<S, T> check) {
    Iterator<T> found = each(items, check).iterator();
    Map<S, T> results = new LinkedHashMap<>();
    items.forEach(item -> results.put(item, found.next()));
    return Collections.unmodifiableMap(results);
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
