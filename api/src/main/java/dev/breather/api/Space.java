package dev.breather.api;

import java.util.List;
import java.util.Optional;

/** The service for discretisations in space. */
public interface Space extends Provider {
  /** The boundary condition that this space's functions meet. {@link #walls} tells it in full. */
  Boundary boundary();

  /**
   * Makes the basis for one run.
   *
   * @throws IllegalArgumentException if the grid does not suit this space; users see the message
   */
  Basis basis(Grid grid, Host host);

  /** The lower and the upper wall of each axis, or none if it is periodic. */
  default List<Wall> walls() {
    return switch (boundary()) {
      case PERIODIC -> List.of();
      case DIRICHLET -> List.of(Wall.FIXED, Wall.FIXED);
      case NEUMANN -> List.of(Wall.FREE, Wall.FREE);
    };
  }

  /**
   * The same kind of space between these walls, if it can meet them. Two results for equal walls
   * are equal.
   */
  default Optional<Space> withWalls(Wall lower, Wall upper) {
    return walls().equals(List.of(lower, upper)) ? Optional.of(this) : Optional.empty();
  }

  /**
   * A basis with one space for each axis, of which this is the first. Without it, Breather joins
   * the bases that the spaces make for single axes, which is slower.
   *
   * @throws IllegalArgumentException if the grid does not suit them; users see the message
   */
  default Optional<Basis> product(List<Space> axes, Grid grid, Host host) {
    return Optional.empty();
  }

  /** The most points that one axis may have. {@link #basis} refuses more. */
  default int maxPoints() {
    return Integer.MAX_VALUE;
  }

  /**
   * A rough cost for each point of the transforms along an axis with this many points, by which
   * Breather plans its own runs. The fastest Fourier transform costs 1. It must not be measured, or
   * results would depend on the machine.
   */
  default double transformCost(int points) {
    return 5;
  }

  /**
   * Whether its functions are sines and cosines with a whole number of half waves along each axis,
   * so that twice the points only add shorter ones. To dealias, Breather then pads coefficients,
   * which is faster than {@link Basis#interpolationTo} and must give the same.
   */
  default boolean hasFixedWaves() {
    return false;
  }

  /**
   * The points that this space needs for each wavelength: 2 on an even grid, and more where the
   * points crowd at the walls. Random data leaves out the shorter waves.
   */
  default double pointsPerWavelength() {
    return 2;
  }

  /**
   * The dimensions that one axis stands for. With 2 or 3 it is a radius from 0, which formulas call
   * r, and only the first axis of a box can be that.
   */
  default int radialDimensions() {
    return 1;
  }

  /**
   * Whether its points are the sites of a lattice, so that there is no error in space and nothing
   * between them. On a ring the first is the lower end. A fixed wall lies one spacing beyond the
   * last site, and a free one half a spacing.
   */
  default boolean isLattice() {
    return false;
  }
}
