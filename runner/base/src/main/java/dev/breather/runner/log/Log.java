package dev.breather.runner.log;

import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Notes and warnings, through SLF4J. Starting a logger takes a tenth of a second, so none is
 * started until there is something to say.
 */
public final class Log {
  private static Runnable setUp = () -> {};
  private static volatile boolean detailed = true;

  private Log() {}

  /** Gives the command line's set-up, which runs before the next message. */
  public static synchronized void prepare(Runnable configuration, boolean withDetails) {
    setUp = configuration;
    detailed = withDetails;
  }

  private static synchronized Logger logger() {
    setUp.run();
    setUp = () -> {};
    return LoggerFactory.getLogger("dev.breather");
  }

  public static void warn(String message) {
    logger().warn(message);
  }

  public static void note(String message) {
    logger().info(message);
  }

  /** What --verbose shows. It is logged as TRACE, which programs do not see by default. */
  public static void detail(Supplier<String> message) {
    if (detailed) {
      logger().trace(message.get());
    }
  }

  public static void detail(String message, Throwable failure) {
    if (detailed) {
      logger().trace(message, failure);
    }
  }
}
