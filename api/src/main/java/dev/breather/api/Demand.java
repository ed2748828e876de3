package dev.breather.api;

/** A term that only some integrators can take. See {@link Integrator#meets}. */
public enum Demand {
  /**
   * The constant damping differs from one oscillator to the next, as under u_xxt. Flows and {@link
   * Oscillators#flowDamping} hold it.
   */
  DAMPING_BY_MODE,

  /**
   * The force depends on p in any way, as under u_t³. The damping is then {@link Damping#VARYING},
   * and of {@link DampedForce} only {@code write} works.
   */
  FORCE_IN_RATE
}
