package dev.breather.api;

/** What Breather lends to a space. Breather implements it. */
public interface Host {
  /** The threads that this run may use. A space starts none of its own. */
  Workers workers();

  /**
   * Another loaded space, so that a new one can borrow its transform.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  Space space(String name);
}
