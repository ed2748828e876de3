package dev.breather.api;

/** What a space demands of the solution at the sides of the box. */
public enum Boundary {
  /** Opposite sides are joined. */
  PERIODIC,
  /** u = 0 at the walls. */
  DIRICHLET,
  /** No flux through the walls: the normal derivative of u is 0. */
  NEUMANN
}
