package dev.breather.runner.simulation;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;

/** Watches a {@link Simulation} as it runs, and never changes it. */
public interface Observer {
  /** Called once before the first step, which is not step 0 if the run was resumed. */
  default void start(Simulation simulation) {}

  /** The first step from {@code from} on at which it wants to {@link #observe}. */
  default long nextStep(long from) {
    return Long.MAX_VALUE;
  }

  /**
   * Looks at the state. A checkpoint comes before the looks at its own step, so a resumed run takes
   * those again.
   */
  default void observe(Simulation simulation) {}

  /**
   * Whether it may look as often as every step. Its looks then do not end a burst, so they cost no
   * check, but may see a state that has blown up; see {@link Simulation#isChecked}.
   */
  default boolean isFrequent() {
    return false;
  }

  /** Called after each short burst of steps that ends well, wherever that falls. */
  default void afterBurst(Simulation simulation) {}

  /**
   * Whether the run is for its sake alone, and it has seen enough. It is asked after each burst.
   */
  default boolean endsRun() {
    return false;
  }

  /** Called at the end, or where the solution blew up. */
  default void finish(Simulation simulation) {}

  /** An observer with a part in checkpoints. It is not restored from one that lacks its part. */
  interface Saved extends Observer {
    /** The name of its part. It is stored, so it must never change. */
    String name();

    void save(Encoder out) throws IOException;

    /** Reads the part's own version, if it starts with one. This comes before any restoring. */
    default void readFormat(Decoder in) throws IOException {}

    /** Takes over what was saved after this many steps, or throws if that no longer fits. */
    void restore(Decoder in, long steps) throws IOException;

    /**
     * Is shown each part that has another name, since an earlier Breather may have kept its own
     * there.
     */
    default void migrate(String part, Decoder in) throws IOException {}
  }
}
