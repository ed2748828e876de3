package dev.breather.api;

/** The service for discretisations in space. */
public interface Space extends Provider {
  /** The boundary condition that this space's functions meet. */
  Boundary boundary();

  /**
   * Makes the basis for one run.
   *
   * @throws IllegalArgumentException if the grid does not suit this space; users see the message
   */
  Basis basis(Grid grid, Host host);
}
