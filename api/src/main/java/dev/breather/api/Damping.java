package dev.breather.api;

/** What kind of term γ·u_t an equation has. */
public enum Damping {
  /** γ = 0. */
  NONE,
  /** γ is one number for each field. */
  CONSTANT,
  /** γ depends on the position or the time. */
  VARYING
}
