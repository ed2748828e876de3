package dev.breather.api;

/** The service for time integrators. {@code breather plugin check} tests each claim made here. */
public interface Integrator extends Provider {
  /** The order of the global error on a smooth nonlinear problem. */
  int order();

  /** The calls of {@link Oscillators#force} in each step of a long run. */
  int evaluationsPerStep();

  /** Makes the stepper for one run. The system holds the initial state. */
  Stepper stepper(Oscillators system);

  /** Whether a step with −τ undoes a step with τ. */
  default boolean isSymmetric() {
    return false;
  }

  /** Whether the method is exact for any step when g = 0. */
  default boolean isExactWhenLinear() {
    return false;
  }

  /** The bound under which step · max ω must stay for the method to be stable when g = 0. */
  default double stabilityLimit() {
    return Double.POSITIVE_INFINITY;
  }
}
