package dev.breather.spectral.batch;

import dev.breather.api.Model;

/** One part of a transform, over the whole grid. The two arrays may be the same one. */
interface Stage {
  void forward(double[] from, double[] to);

  void inverse(double[] from, double[] to);

  /** For a stage that comes last: the index that the plain transforms give to a coefficient. */
  default int plainIndex(int coefficient) {
    return coefficient;
  }

  /**
   * For a stage that comes first: the inverse, the force and the forward stage in one, if it can.
   *
   * @return whether it did so; otherwise nothing has changed
   */
  default boolean applyFused(Model model, double[] data, double t) {
    return false;
  }
}
