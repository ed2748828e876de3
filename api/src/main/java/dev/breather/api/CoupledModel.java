package dev.breather.api;

/**
 * The model of an equation with several {@link Equation#fields() fields}: {@code u_tt + ω² u = g}
 * for each, where g may read them all. Here {@code u[f][j]} is field f at the grid point j. All
 * else is as in {@link Model}, whose methods for a single array are never called.
 */
public interface CoupledModel extends Model {
  /** Replaces each u[f][j], from ≤ j &lt; to, by that field's g at the user's time t. */
  void force(double[][] u, int from, int to, double t);

  @Override
  default void force(double[] u, int from, int to, double t) {
    throw new UnsupportedOperationException("this equation has several fields");
  }

  /** ω² ≥ 0 for a mode of one field. The default is the same for all fields. */
  default double frequencySquared(int field, double eigenvalue) {
    return frequencySquared(eigenvalue);
  }

  /**
   * Writes the one potential V of all fields to out[j], and leaves u as it is. Its derivative by a
   * field is that field's {@code ω²(0) u − g}.
   */
  default void potential(double[][] u, double[] out, int from, int to, double t) {
    throw new UnsupportedOperationException("this equation has no potential");
  }

  /**
   * Replaces each v[f][j] by the derivative of that field's g along (v, dt), taken at u and the
   * user's time t. It leaves u as it is.
   */
  default void derivative(double[][] u, double[][] v, int from, int to, double t, double dt) {
    throw new UnsupportedOperationException("this equation has no derivative");
  }
}
