package dev.breather.spectral.batch;

import dev.breather.api.Model;

/** Between the values on a grid and their coefficients. */
interface Transform {
  void forward(double[] data);

  /** The two arrays may be the same one. */
  void inverse(double[] coefficients, double[] values);

  /**
   * As {@link Basis#applyForce}, for a homogeneous model. It never puts the values in their order.
   */
  void applyHomogeneous(Model model, double[] q, double t, double[] out);

  /** The index that the plain transforms give to a coefficient. */
  int plainIndex(int coefficient);
}
