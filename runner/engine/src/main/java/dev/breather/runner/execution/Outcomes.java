package dev.breather.runner.execution;

import dev.breather.runner.problem.Job;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The outcomes of a study. With a store they lie on disk, and stay in memory while there is room.
 */
final class Outcomes {
  private volatile Optional<JobStore> store = Optional.empty();
  private final Map<Job, Outcome> held = new ConcurrentHashMap<>();
  private final Map<Job, SoftReference<Outcome>> cached = new ConcurrentHashMap<>();

  void storeIn(JobStore files) {
    store = Optional.of(files);
  }

  Optional<JobStore> store() {
    return store;
  }

  boolean has(Job job) {
    return cached.containsKey(job) || find(job).isPresent();
  }

  Optional<Outcome> find(Job job) {
    SoftReference<Outcome> soft = cached.get(job);
    Outcome known = held.getOrDefault(job, soft == null ? null : soft.get());
    if (known != null) {
      return Optional.of(known);
    }
    Optional<Outcome> stored = store.flatMap(files -> files.outcome(job));
    stored.ifPresent(outcome -> cached.put(job, new SoftReference<>(outcome)));
    return stored;
  }

  /** A failure is not stored, since its cause may pass. */
  void put(Job job, Outcome outcome) {
    if (store.isEmpty() || !outcome.isResult()) {
      held.put(job, outcome);
    } else {
      store.get().save(job, outcome);
      cached.put(job, new SoftReference<>(outcome));
    }
  }
}
