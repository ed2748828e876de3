package dev.breather.runner.simulation;

import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Workers;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The loaded plugins and the threads that simulations may use, and the source of their meshes. */
public final class Environment implements Host {
  /** A grid this small gains nothing from threads, and costs more to set up than to keep. */
  private static final long MAX_POINTS_KEPT = 1 << 12;

  private static final int MAX_MESHES_KEPT = 16;

  private final Registry registry;
  private final Workers workers;

  /** The one that outlives a job's threads. It holds what is cached. */
  private final Environment lasting;

  private final Map<List<Object>, SoftReference<Object>> cache = new HashMap<>();

  /** A basis has buffers, so each thread has its own. */
  private final Map<Thread, Map<List<Object>, Mesh>> kept =
      Collections.synchronizedMap(new WeakHashMap<>());

  public Environment(Registry registry, Workers workers) {
    this(registry, workers, null);
  }

  private Environment(Registry registry, Workers workers, @Nullable Environment lasting) {
    this.registry = registry;
    this.workers = workers;
    this.lasting = lasting == null ? this : lasting;
  }

  /** One object of a type for each key, for all jobs and threads, while there is room for it. */
  public <T> T cached(Class<T> type, Object key, Function<Environment, T> quickMaker) {
    synchronized (lasting.cache) {
      SoftReference<Object> kept = lasting.cache.get(List.of(type, key));
      T known = kept == null ? null : type.cast(kept.get());
      if (known == null) {
        known = quickMaker.apply(lasting);
        lasting.cache.put(List.of(type, key), new SoftReference<>(known));
      }
      return known;
    }
  }

  /**
   * The same for an object that is slow to make. Two threads may both make it, and neither waits
   * for other keys.
   */
  <T> T kept(Class<T> type, Object key, Supplier<T> maker) {
    Optional<T> known;
    synchronized (lasting.cache) {
      known =
          Optional.ofNullable(lasting.cache.get(List.of(type, key)))
              .map(SoftReference::get)
              .map(type::cast);
    }
    T made = known.orElseGet(maker);
    return cached(type, key, unused -> made);
  }

  /** The environment for a job that may use these threads. */
  public Environment forJob(Job job, Workers threads) {
    return job.discretization().size() <= MAX_POINTS_KEPT
        ? this
        : new Environment(registry, threads, lasting);
  }

  /** A mesh for the calling thread alone. */
  public Mesh mesh(Problem problem, Discretization discretization) {
    if (discretization.size() > MAX_POINTS_KEPT) {
      return new Mesh(problem, discretization, this);
    }
    Map<List<Object>, Mesh> own =
        kept.computeIfAbsent(Thread.currentThread(), thread -> new HashMap<>());
    if (own.size() > MAX_MESHES_KEPT) {
      own.clear();
    }
    return own.computeIfAbsent(
        List.of(problem.domain(), Mesh.lifts(problem), discretization),
        key -> new Mesh(problem, discretization, this));
  }

  public Dynamics dynamics(Problem problem, Discretization discretization) {
    return new Dynamics(problem, discretization, this);
  }

  public Dynamics dynamics(Job job) {
    return dynamics(job.problem(), job.discretization());
  }

  public Registry registry() {
    return registry;
  }

  @Override
  public Workers workers() {
    return workers;
  }

  @Override
  public Space space(String name) {
    return registry
        .spaces()
        .find(name)
        .orElseThrow(() -> new IllegalArgumentException("there is no space named '" + name + "'"))
        .provider();
  }
}
