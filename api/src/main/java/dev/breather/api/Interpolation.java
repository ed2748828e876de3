package dev.breather.api;

/** Moves a function from one grid to another. It belongs to one run, and may keep buffers. */
@FunctionalInterface
public interface Interpolation {
  /**
   * Evaluates the interpolant of {@code values} on the target grid, leaving out the modes that the
   * target cannot hold. {@code values} is left as it is.
   */
  void apply(double[] values, double[] out);
}
