package dev.breather.api;

/**
 * Derivatives of a function that is given on the grid, and its values between the points, as
 * accurate as its space. The function must lie in that space: it is periodic, or 0 on a fixed wall,
 * and so its derivative may not. A calculus belongs to one run, and may keep buffers.
 */
public interface Calculus {
  /** Writes the derivative along an axis at the grid points. {@code values} is left as it is. */
  void differentiate(int axis, double[] values, double[] out);

  /**
   * A new array of weights, one for each point of an axis. Their sum with the values along that
   * axis is the function at a position from wall to wall, or one of its derivatives there.
   *
   * @param order of the derivative: 0 or 1
   */
  double[] weightsAt(int axis, double position, int order);
}
