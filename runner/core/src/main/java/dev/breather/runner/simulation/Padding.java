package dev.breather.runner.simulation;

import dev.breather.api.Model;
import dev.breather.api.Workers;
import java.util.Optional;

/**
 * The way from a mesh's coefficients to the finer mesh on which a force is dealiased, and back.
 * Arrays hold all fields. It belongs to one thread.
 */
interface Padding {
  /** Through coefficients where the space allows it, and otherwise through values. */
  static Padding between(Mesh coarse, Mesh fine, Workers workers) {
    Optional<WaveMap> waves = coarse.wavesOn(fine);
    return waves.isPresent()
        ? new WavePadding(waves.get(), coarse, fine, workers)
        : new ValuePadding(coarse, fine);
  }

  /** An array for values on the finer mesh. {@link #force} and {@link #cut} may overwrite it. */
  double[] buffer();

  /** Writes the values on the finer mesh. It may overwrite {@code scratch}, of the length of q. */
  void pad(double[] q, double[] values, double[] scratch);

  /** Writes the coefficients of those waves in the values that the coarse mesh has. */
  void cut(double[] values, double[] out);

  /** As {@link Basis#applyForce}, with a model on the finer mesh. */
  void force(Model model, double[] q, double t, double[] out);
}
