package dev.breather.spectral.legendre;

import dev.breather.api.Wall;

/** Two walls at −1 and 1, with their slopes measured on that interval. */
record WallPair(Wall lower, Wall upper) {
  /** The rounding error of the modes grows with a Robin wall's factor. */
  private static final double MAX_FACTOR = 1e6;

  static WallPair of(Wall lower, Wall upper, double length) {
    return new WallPair(scaled(lower, length), scaled(upper, length));
  }

  private static Wall scaled(Wall wall, double length) {
    if (wall.slope() != 0 && Math.abs(wall.value()) * length > MAX_FACTOR) {
      throw new IllegalArgumentException(
          "a Robin wall's factor of u, "
              + wall.value()
              + ", times the length of its axis must be at most 1e6 in size; give the value of u on"
              + " that wall instead");
    }
    return new Wall(wall.value() * length / 2, wall.slope());
  }

  boolean isLowerFixed() {
    return lower.equals(Wall.FIXED);
  }

  boolean isUpperFixed() {
    return upper.equals(Wall.FIXED);
  }

  boolean areFree() {
    return lower.equals(Wall.FREE) && upper.equals(Wall.FREE);
  }

  /** Whether each wall is the mirror image of the other, so that modes are even or odd. */
  boolean areMirrored() {
    return lower.equals(new Wall(upper.value(), -upper.slope()));
  }

  /** The walls' part of −∫ f g″, from the values of f and g on them. */
  double stiffness(double productAtLower, double productAtUpper) {
    return upper.slope() * upper.value() * productAtUpper
        - lower.slope() * lower.value() * productAtLower;
  }
}
