package dev.breather.api;

/**
 * One side of the box, and how finely it is divided.
 *
 * @param lower where the side starts
 * @param upper where it ends
 * @param points the number of grid points, which is also the number of equal cells if the space
 *     places them evenly
 */
public record Axis(double lower, double upper, int points) {
  /** Rejects an empty or reversed side. */
  public Axis {
    if (!(lower < upper) || points < 1) {
      throw new IllegalArgumentException(
          "not an axis: (" + lower + ", " + upper + ") with " + points + " points");
    }
  }

  /** The length of the side. */
  public double length() {
    return upper - lower;
  }

  /** The width of a cell. */
  public double spacing() {
    return length() / points;
  }
}
