package dev.breather.runner.plugin;

import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.log.Log;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;

/** Describes what a plugin threw, without a stack trace. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    String place =
        Arrays.stream(failure.getStackTrace())
            .filter(
                frame -> !frame.getClassName().matches("(java|jdk|dev\\.breather\\.runner)\\..*"))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return "threw "
        + failure
        + place
        + (failure instanceof LinkageError
            ? "; it may lack a library, or need a newer Breather"
            : "");
  }

  /** Runs code that calls plugins, and hands what they throw to {@code fallback}. */
  public static <T> T guard(Supplier<T> action, Function<Throwable, T> fallback) {
    try {
      return action.get();
    } catch (InputException | RunException | OutOfMemoryError e) {
      throw e;
    } catch (Exception | Error e) {
      Log.detail("a plugin failed", e);
      return fallback.apply(e);
    }
  }
}
