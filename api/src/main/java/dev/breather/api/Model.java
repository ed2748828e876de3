package dev.breather.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An equation with its parameters fixed: {@code u_tt + ω² u = g(u, x, t)}.
 *
 * <p>{@link #force} and {@link #potential} work in place on a range of an array. Several threads
 * may call them at once for different ranges, and {@code force} should not allocate. Index j is the
 * grid point j, unless the model {@link #isHomogeneous() is homogeneous}.
 */
@FunctionalInterface
public interface Model {
  /** Replaces each u[j], from ≤ j &lt; to, by g(u[j]) at the user's time t. */
  void force(double[] u, int from, int to, double t);

  /** ω² ≥ 0 for a mode with this eigenvalue of −Δ. The default is that of mass 1. */
  default double frequencySquared(double eigenvalue) {
    return 1 + eigenvalue;
  }

  /** Whether {@link #potential} is implemented. Without it, results carry no energy. */
  default boolean hasPotential() {
    return false;
  }

  /**
   * Replaces each u[j] by V(u[j]), the whole potential with its mass term: {@code V' = ω²(0) u −
   * g}. The energy is ∫ ½u_t² + ½|∇u|² + V(u).
   */
  default void potential(double[] u, int from, int to, double t) {
    throw new UnsupportedOperationException("this equation has no potential");
  }

  /**
   * Whether g is the same function at every point. A space may then pass values in any order and at
   * any index, which is faster.
   */
  default boolean isHomogeneous() {
    return false;
  }

  /**
   * Whether g is the same at all times. Breather then need not look for pulses and switches in it.
   */
  default boolean isAutonomous() {
    return false;
  }

  /**
   * Times from start to end such that every pulse of g shorter than a hundredth of that span holds
   * one. Without them, Breather samples g densely, and can miss a pulse under 1e-5 of the span.
   */
  default Optional<double[]> landmarks(double start, double end) {
    return Optional.empty();
  }

  /**
   * The width along an axis of the narrowest feature of g, between two times. Without it, Breather
   * samples g on a very fine grid, unless the model {@link #isHomogeneous() is homogeneous}.
   */
  default OptionalDouble finestLength(int axis, double start, double end) {
    return OptionalDouble.empty();
  }

  /**
   * How much of the equation's time passes in one unit of the user's. Users give and read times and
   * velocities in their clock; integrators, norms and the energy use the equation's.
   */
  default double clockRate() {
    return 1;
  }

  /**
   * A positive factor on the energy that is reported, for an equation whose literature scales it
   * otherwise than its own clock does. It changes neither the solution nor any relative drift.
   */
  default double energyScale() {
    return 1;
  }

  /**
   * Whether {@link #derivative} is implemented. Without it, Breather takes differences of the
   * force.
   */
  default boolean hasDerivative() {
    return false;
  }

  /**
   * Replaces each v[j] by v[j]·∂g/∂u + dt·∂g/∂t, taken at u[j] and the user's time t. It leaves u
   * as it is.
   */
  default void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
    throw new UnsupportedOperationException("this equation has no derivative");
  }
}
