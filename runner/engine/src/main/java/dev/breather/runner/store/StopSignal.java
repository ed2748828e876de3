package dev.breather.runner.store;

import dev.breather.runner.error.RunException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns SIGINT and SIGTERM into a request that running jobs can see. While it is open, the JVM
 * waits for them to write their checkpoints.
 */
public final class StopSignal implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 25;
  private static final long LAST_WORDS_MILLIS = 200;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::awaitCheckpoints, "breather-stop");
  private volatile boolean requested;

  public StopSignal() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void awaitCheckpoints() {
    requested = true;
    try {
      if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Thread.sleep(LAST_WORDS_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public boolean isRequested() {
    return requested;
  }

  public static RunException stopped() {
    return new RunException(
        "stopped, and the work so far is saved; the same command with --resume goes on from here,"
            + " if it has no --overwrite");
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      requested = true;
    }
  }
}
