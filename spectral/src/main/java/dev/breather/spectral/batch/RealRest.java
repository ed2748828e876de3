package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/**
 * The one or two vectors of a {@link NarrowFold} that stay real. They hold the harmonics whose
 * waves repeat after them, and a dense matrix makes those the line's first coefficients.
 */
final class RealRest {
  private final int vectors;
  private final int place;
  private final int[] slots;

  // A matrix for each vector of results.
  private final double[][] analysis;
  private final double[][] synthesis;

  RealRest(SeriesKind kind, Fold fold) {
    int points = fold.points();
    vectors = 2 - fold.rows() % 2;
    place = (fold.rows() - vectors) * LANES;
    slots = new int[vectors * fold.columns()];
    analysis = new double[vectors][WIDTH * LANES];
    synthesis = new double[vectors][WIDTH * LANES];
    int coefficient = 0;
    for (int harmonic = 0; harmonic <= points / 2; harmonic += points / slots.length) {
      Symmetric matrix = kind.matrix(harmonic, points);
      double scale = (kind.isFull(harmonic, points) ? 1.0 : 2.0) / points * fold.columns() / LANES;
      for (int part = 0; part < (SeriesKind.isReal(harmonic, points) ? 1 : 2); part++) {
        slots[coefficient] = kind.slot(harmonic, part, points);
        for (int j = 0; j < vectors * LANES; j++) {
          long angle = (long) harmonic * (j % slots.length);
          double wave =
              Turns.cos(angle, points) * (part == 0 ? matrix.first() : matrix.mixed())
                  - Turns.sin(angle, points) * (part == 0 ? matrix.mixed() : matrix.second());
          analysis[coefficient / LANES][j * LANES + coefficient % LANES] = scale * wave;
          synthesis[j / LANES][coefficient * LANES + j % LANES] = wave;
        }
        coefficient++;
      }
    }
  }

  int coefficients() {
    return slots.length;
  }

  /** It writes whole vectors, so it must come before the stage whose coefficients follow. */
  void forward(Kernels kernels, Panel panel, double[] coefficients) {
    int first = panel.origin + place;
    for (int i = 0; i < vectors; i++) {
      kernels.multiply(
          analysis[i], panel.data, first, first + (vectors - 1) * LANES, coefficients, i * LANES);
    }
  }

  void inverse(Kernels kernels, double[] coefficients, Panel panel) {
    int first = panel.origin + place;
    for (int i = 0; i < vectors; i++) {
      kernels.multiply(
          synthesis[i], coefficients, 0, (vectors - 1) * LANES, panel.data, first + i * LANES);
    }
  }

  int plainIndex(int coefficient) {
    return slots[coefficient];
  }
}
