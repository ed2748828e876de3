package dev.breather.runner.execution;

import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.Solution;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The solutions of plain jobs. With a store they lie on disk, and stay in memory while there is
 * room.
 */
final class SolutionCache {
  private volatile Optional<JobStore> store = Optional.empty();
  private final Map<Job, Solution> held = new ConcurrentHashMap<>();
  private final Map<Job, SoftReference<Solution>> cached = new ConcurrentHashMap<>();

  void storeIn(JobStore files) {
    store = Optional.of(files);
  }

  Optional<JobStore> store() {
    return store;
  }

  boolean has(Job job) {
    return cached.containsKey(job) || find(job).isPresent();
  }

  Optional<Solution> find(Job job) {
    SoftReference<Solution> soft = cached.get(job);
    Solution known = held.getOrDefault(job, soft == null ? null : soft.get());
    if (known != null) {
      return Optional.of(known);
    }
    Optional<Solution> stored = store.flatMap(files -> files.solution(job));
    stored.ifPresent(solution -> cached.put(job, new SoftReference<>(solution)));
    return stored;
  }

  /** A failure is not stored, since its cause may pass. */
  void put(Solution solution) {
    Job job = solution.job();
    if (store.isEmpty() || !solution.ending().isResult()) {
      held.put(job, solution);
    } else {
      store.get().save(solution);
      cached.put(job, new SoftReference<>(solution));
    }
  }
}
