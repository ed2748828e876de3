package dev.breather.runner.execution;

import dev.breather.runner.error.RunException;
import dev.breather.runner.io.DeepStack;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Hands out items in their order to a few threads. */
public final class Parallel {
  private Parallel() {}

  /** The results are in the order of the items. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> function) {
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    forEach(
        IntStream.range(0, items.size()).boxed().toList(),
        threads,
        i -> results.put(i, function.apply(items.get(i))));
    return List.copyOf(results.values());
  }

  /** After a failure no further item starts, and the first failure is thrown. */
  public static <T> void forEach(List<T> items, int threads, Consumer<T> action) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
              action.accept(items.get(i));
            }
          } finally {
            next.set(items.size());
          }
        };
    int count = Math.min(threads, items.size());
    if (count <= 1) {
      worker.run();
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(count, DeepStack::thread);
    try {
      for (Future<Object> result :
          pool.invokeAll(Collections.nCopies(count, Executors.callable(worker)))) {
        result.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("the study was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
