package dev.breather.api;

/**
 * The condition {@code value·u + slope·u′ = 0} at one end of an axis. The derivative u′ points
 * along the axis at both ends. A right side other than 0 is Breather's affair, not the space's.
 *
 * @param value the factor of u
 * @param slope the factor of its derivative
 */
public record Wall(double value, double slope) {
  /** u = 0, Dirichlet's condition. */
  public static final Wall FIXED = new Wall(1, 0);

  /** u′ = 0, Neumann's condition. */
  public static final Wall FREE = new Wall(0, 1);

  /**
   * Scales the factors so that the last one that is not 0 is 1. Equal conditions are then equal.
   */
  public Wall {
    if (!Double.isFinite(value) || !Double.isFinite(slope) || (value == 0 && slope == 0)) {
      throw new IllegalArgumentException("not a wall: " + value + " u + " + slope + " u' = 0");
    }
    // Adding 0 turns -0 into 0.
    value = slope == 0 ? 1 : value / slope + 0.0;
    slope = slope == 0 ? 0 : 1;
  }
}
