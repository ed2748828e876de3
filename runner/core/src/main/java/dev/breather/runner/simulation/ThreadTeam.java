package dev.breather.runner.simulation;

import dev.breather.api.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share the work inside one step. Between calls they spin briefly, since waking a
 * parked thread takes as long as a whole pass over a small grid.
 */
public final class ThreadTeam implements Workers, AutoCloseable {
  private static final long SPIN_NANOS = 200_000;

  private final int threads;
  private final List<Thread> helpers = new ArrayList<>();

  /** The tasks not yet taken. A thread that takes one then sees the fields written before. */
  private final AtomicInteger untaken = new AtomicInteger();

  private final AtomicInteger unfinished = new AtomicInteger();
  private IntConsumer task = index -> {};
  private int tasks;
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;

  /** The caller is one of the threads. The others start when first needed. */
  public ThreadTeam(int threads) {
    this.threads = threads;
  }

  @Override
  public void forEach(int count, IntConsumer action) {
    if (count < 2 || threads == 1 || closed) {
      SERIAL.forEach(count, action);
      return;
    }
    while (helpers.size() < Math.min(threads, count) - 1) {
      Thread helper = new Thread(this::help, "breather-step");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    task = action;
    tasks = count;
    unfinished.set(count);
    untaken.set(count);
    for (int i = 0; i < helpers.size(); i++) {
      LockSupport.unpark(helpers.get(i));
    }
    work();
    long since = System.nanoTime();
    while (unfinished.get() > 0) {
      pause(since, SPIN_NANOS / 4);
    }
    rethrow();
  }

  private boolean work() {
    boolean worked = false;
    for (int left = untaken.get(); left > 0; left = untaken.get()) {
      if (untaken.compareAndSet(left, left - 1)) {
        try {
          task.accept(tasks - left);
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        unfinished.decrementAndGet();
        worked = true;
      }
    }
    return worked;
  }

  private void help() {
    long since = System.nanoTime();
    while (!closed) {
      if (work()) {
        since = System.nanoTime();
      }
      pause(since, Long.MAX_VALUE);
    }
  }

  private static void pause(long idleSince, long sleepNanos) {
    if (System.nanoTime() - idleSince < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(sleepNanos);
    }
  }

  private void rethrow() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Later calls run on the caller's thread alone. */
  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }
}
