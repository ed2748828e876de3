package dev.breather.spectral.batch;

/**
 * The step between the complex harmonics in a panel and the amplitudes of its real lines, two for
 * each lane, in the slots of the plain transforms.
 */
final class RealLinePairs {
  private final RowMap analysis;
  private final RowMap synthesis;

  /** The stride is the distance between a line's slots. */
  RealLinePairs(PanelSeries series, int stride) {
    SeriesKind kind = series.kind;
    int points = series.points;
    analysis = new RowMap(points / 2 + 1);
    synthesis = new RowMap(points / 2 + 1);
    for (int k = 0; k <= points / 2; k++) {
      boolean real = SeriesKind.isReal(k, points);
      Symmetric matrix = kind.matrix(k, points);
      if (real) {
        matrix = new Symmetric(matrix.first(), 0, 0);
      }
      int[] places = {
        series.fft.place(k),
        series.fft.place(-k),
        kind.slot(k, 0, points) * stride,
        kind.slot(k, real ? 0 : 1, points) * stride
      };
      analysis.add(matrix, (kind.isFull(k, points) ? 0.5 : 1) / points, places);
      synthesis.add(matrix, real ? 1 : 0.5, places);
    }
  }

  void separate(Kernels kernels, Panel panel, double[] lines, int start, int gap) {
    kernels.separate(analysis, panel, lines, start, gap);
  }

  void join(Kernels kernels, Panel panel, double[] lines, int start, int gap) {
    kernels.join(synthesis, panel, lines, start, gap);
  }
}
