package dev.breather.runner.cli;

import dev.breather.runner.log.Log;
import java.lang.reflect.Proxy;
import java.util.List;

/**
 * Makes the warnings that batch systems send before a kill act as SIGTERM does: a checkpoint, and
 * then an exit.
 */
final class BatchSignals {
  /** A command that ends sooner has nothing to save, and is spared the reflection. */
  private static final long DELAY_MILLIS = 400;

  private BatchSignals() {}

  static void handleSoon() {
    Thread thread = new Thread(BatchSignals::handle, "breather-signals");
    thread.setDaemon(true);
    thread.start();
  }

  private static void handle() {
    try {
      Thread.sleep(DELAY_MILLIS);
      // Java needs SIGUSR2 for itself, unless the launcher has given it another.
      for (String name :
          System.getenv("_JAVA_SR_SIGNUM") == null
              ? List.of("USR1", "XCPU")
              : List.of("USR1", "XCPU", "USR2")) {
        handle(name);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** By reflection, since javac warns of any use of sun.misc.Signal, and nothing replaces it. */
  private static void handle(String name) {
    try {
      Class<?> type = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object signal = type.getConstructor(String.class).newInstance(name);
      int status = 128 + (Integer) type.getMethod("getNumber").invoke(signal);
      type.getMethod("handle", type, handler)
          .invoke(
              null,
              signal,
              Proxy.newProxyInstance(
                  BatchSignals.class.getClassLoader(),
                  new Class<?>[] {handler},
                  (proxy, method, arguments) -> {
                    System.exit(status);
                    return signal;
                  }));
    } catch (ReflectiveOperationException e) {
      Log.detail(() -> "SIG" + name + " cannot be handled here: " + e);
    }
  }
}
