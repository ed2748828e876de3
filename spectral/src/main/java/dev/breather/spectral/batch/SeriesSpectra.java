package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.WIDTH;

/** The amplitudes of a series, in the slots of the plain transforms. */
final class SeriesSpectra implements Spectra {
  private final RowMap analysis;
  private final RowMap synthesis;

  /** The stride is the distance between a line's slots. */
  SeriesSpectra(SeriesKind kind, int points, int stride) {
    analysis = new RowMap(points / 2 + 1);
    synthesis = new RowMap(points / 2 + 1);
    for (int k = 0; k <= points / 2; k++) {
      boolean real = SeriesKind.isReal(k, points);
      Symmetric matrix = kind.matrix(k, points);
      if (real) {
        matrix = new Symmetric(matrix.first(), 0, 0);
      }
      int[] places = {
        k * WIDTH,
        (points - k) % points * WIDTH,
        kind.slot(k, 0, points) * stride,
        kind.slot(k, real ? 0 : 1, points) * stride
      };
      analysis.add(matrix, (kind.isFull(k, points) ? 0.5 : 1) / points, places);
      synthesis.add(matrix, real ? 1 : 0.5, places);
    }
  }

  @Override
  public void separate(
      Kernels kernels, int batch, double[] panel, double[] lines, int start, int gap) {
    kernels.separate(analysis, panel, lines, start, gap);
  }

  @Override
  public void join(Kernels kernels, int batch, double[] panel, double[] lines, int start, int gap) {
    kernels.join(synthesis, panel, lines, start, gap);
  }
}
