package dev.breather.runner.io;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Threads with room for the deepest formula that the limits allow, and for its derivatives. */
public final class DeepStack {
  /** Only what is used of it takes memory. */
  private static final long BYTES = 64 << 20;

  private DeepStack() {}

  public static Thread thread(Runnable work) {
    return new Thread(null, work, "breather", BYTES);
  }

  /** Waits for the work, hands interrupts on to it, and throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = thread(task);
    boolean interrupted = false;
    thread.start();
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          thread.interrupt();
        } catch (ExecutionException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw e.getCause() instanceof RuntimeException failure
              ? failure
              : new IllegalStateException(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
