package dev.breather.spectral.batch;

import dev.breather.api.Model;

/** One part of a transform, over the whole grid. The two arrays may be the same one. */
interface Stage {
  void forward(double[] from, double[] to);

  void inverse(double[] from, double[] to);

  /** For the last stage: the index that the plain transforms give to a coefficient. */
  default int plainIndex(int coefficient) {
    return coefficient;
  }

  /** For the first stage: the inverse, a homogeneous force and the forward stage, in place. */
  default void applyHomogeneous(Model model, double[] data, double t) {
    inverse(data, data);
    model.force(data, 0, data.length, t);
    forward(data, data);
  }
}
