package dev.breather.api;

import java.util.List;
import java.util.Map;

/**
 * An integrator at work on one run. It owns its buffers, and should not allocate while stepping.
 */
@FunctionalInterface
public interface Stepper {
  /**
   * Takes the system's q and p from step {@code first} to step {@code first + count}, with count ≥
   * 1. Calls follow on from each other, and how the steps are divided among them must not change a
   * bit of the result.
   */
  void advance(long first, int count);

  /**
   * The arrays, beside q and p, that carry information from one call of {@link #advance} to the
   * next: the stepper's own, the same ones every time. A checkpoint saves their contents, and a
   * resumed run fills those of a new stepper. Each array as long as q must hold the coefficients of
   * some function, so that it can be moved to a machine that orders them differently.
   */
  default List<double[]> history() {
    return List.of();
  }

  /**
   * Numbers of its own about the steps so far, such as a count of iterations. Each becomes a column
   * of errors.csv. What they rest on belongs in {@link #history}.
   */
  default Map<String, Double> diagnostics() {
    return Map.of();
  }
}
