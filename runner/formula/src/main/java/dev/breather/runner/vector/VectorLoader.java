package dev.breather.runner.vector;

import dev.breather.runner.log.Log;
import java.lang.module.ModuleFinder;

/**
 * Loads the Vector API where it is the faster path.
 *
 * <p>{@code --add-modules} would do that too, but Java then prints a warning at every start, and
 * refuses to start if the module is absent. So the launcher opens the JDK's own way of loading a
 * module late. If anything here fails, the plain loops and JTransforms run.
 */
public final class VectorLoader {
  private static final String SWITCH = "breather.vectors";

  private static boolean missing;

  private VectorLoader() {}

  /** Says once that this Java has the Vector API, but was started without it. */
  public static synchronized void noteIfMissing() {
    if (missing) {
      missing = false;
      Log.note(
          "Java was started without --add-modules jdk.incubator.vector; with that option, steps are"
              + " several times as fast");
    }
  }

  /** Must come before the first simulation. */
  public static synchronized void load() {
    if (!Boolean.parseBoolean(System.getProperty(SWITCH, "true"))) {
      return;
    }
    try {
      if (!VectorModule.isUsable()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, "jdk.incubator.vector");
      }
      if (!VectorModule.isUsable() || !compilesVectors()) {
        System.setProperty(SWITCH, "false");
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      System.setProperty(SWITCH, "false");
      missing = ModuleFinder.ofSystem().find("jdk.incubator.vector").isPresent();
      Log.detail(() -> "the Vector API is not available: " + e);
    }
  }

  /**
   * Without an optimising compiler that knows them, or fused multiply-add, vectors are far slower.
   */
  private static boolean compilesVectors() {
    return JitSupport.optimisesVectors(System.getProperties(), Runtime.version().feature())
        && VectorShears.LANES >= 2
        && JitSupport.hasFusedMultiplyAdd();
  }
}
