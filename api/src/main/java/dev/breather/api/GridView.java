package dev.breather.api;

/**
 * The oscillators as values at the points where the force is evaluated. Nothing here allocates but
 * {@link #weights()}. Times are those of {@link Oscillators#time}. Breather implements it.
 */
public interface GridView {
  /**
   * The length of an array of values. With dealiasing it is more than {@link Oscillators#size()}.
   */
  int points();

  /** The number of fields. An array of values holds all points of one field, then of the next. */
  default int fields() {
    return 1;
  }

  /** Writes the values of the function with these coefficients, which are left as they are. */
  void toValues(double[] coefficients, double[] values);

  /** Writes the coefficients of these values, which are left as they are. */
  void toCoefficients(double[] values, double[] coefficients);

  /** Replaces each value u by g(u, t). It counts as a force evaluation. */
  void force(double[] values, double t);

  /** Whether the equation has a potential. */
  boolean hasPotential();

  /**
   * Replaces each value u by V(u, t), the whole potential: V′ = {@link #massSquared()}·u − g. It
   * counts as a force evaluation. With several fields, each field's entry holds the whole V of its
   * grid point.
   */
  void potential(double[] values, double t);

  /** The part m² of every ω² that does not come from the gradient. */
  double massSquared();

  /**
   * A new array of Parseval's weights: the mean of u² is Σ weight·q². The mean of the energy is
   * then ½ Σ weight·(p² + (ω² − m²)q²) plus the mean of V over the points.
   */
  double[] weights();
}
