package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

import dev.breather.api.Model;

/**
 * A single line in one panel, as a {@link Fold} whose rows are one vector wide. The columns take a
 * real DFT and the rows one across their lanes, so nothing is transposed or copied between them.
 */
final class NarrowFold implements Transform {
  /** A longer line is worth sharing among threads. */
  private static final int MOST_POINTS = 1 << 15;

  /** Up to here, it pays even to leave half of each vector idle. */
  private static final int MOST_POINTS_AT_HALF_WIDTH = 250;

  /** A force is as much work as this many sweeps of the other transforms. */
  private static final int SWEEPS = 3;

  private final int size;
  private final KernelsAndThreads crew;
  private final Panel panel;
  private final Gather gather;
  private final SineSigns signs;
  private final RealFft columns;
  private final RealRest rest;
  private final LaneStage lanes;

  NarrowFold(SeriesKind kind, int points, KernelsAndThreads crew) {
    this.crew = crew;
    int width = points % LANES == 0 ? LANES : LANES / 2;
    Fold fold = new Fold(points / width, width);
    size = fold.rows() * LANES;
    panel = new Panel((fold.rows() + 1) / 2);
    columns = new RealFft(fold.rows());
    rest = new RealRest(kind, fold);
    lanes = new LaneStage(kind, fold, columns.harmonics(), rest.coefficients());
    int[] pointOfPlace = new int[size];
    for (int i = 0; i < size; i++) {
      int row = i / LANES;
      pointOfPlace[columns.place(row) + i % LANES] = kind.point(row * width + i % width, points);
    }
    if (width == LANES && kind == SeriesKind.FOURIER) {
      gather = new Gather.Vectors(fold.rows(), vector -> pointOfPlace[vector * LANES]);
    } else if (width == LANES && LANES > 2) {
      gather = new Gather.Combed(fold.rows(), columns::place, place -> pointOfPlace[place]);
    } else {
      gather = new Gather.Points(0, size, place -> pointOfPlace[place]);
    }
    signs = new SineSigns(kind, fold.rows(), place -> pointOfPlace[place]);
  }

  static boolean suits(int points) {
    return points % LANES == 0
        ? points <= MOST_POINTS
        : LANES > 2 && points % (LANES / 2) == 0 && points <= MOST_POINTS_AT_HALF_WIDTH;
  }

  @Override
  public void forward(double[] data) {
    Kernels kernels = prepare();
    gather.load(kernels, data, panel);
    analyse(kernels, data);
  }

  @Override
  public void inverse(double[] coefficients, double[] values) {
    Kernels kernels = prepare();
    synthesise(kernels, coefficients);
    gather.store(kernels, panel, values);
  }

  @Override
  public void applyHomogeneous(Model model, double[] q, double t, double[] out) {
    Kernels kernels = prepare();
    synthesise(kernels, q);
    model.force(panel.data, panel.origin, panel.origin + size, t);
    analyse(kernels, out);
  }

  private Kernels prepare() {
    Kernels kernels = crew.kernels().apply(SWEEPS * size);
    panel.prepare(kernels, size);
    return kernels;
  }

  private void analyse(Kernels kernels, double[] coefficients) {
    signs.apply(kernels, panel);
    columns.toHarmonics(kernels, panel);
    rest.forward(kernels, panel, coefficients);
    lanes.forward(kernels, panel, coefficients);
  }

  private void synthesise(Kernels kernels, double[] coefficients) {
    rest.inverse(kernels, coefficients, panel);
    lanes.inverse(kernels, coefficients, panel);
    columns.toValues(kernels, panel);
    signs.apply(kernels, panel);
  }

  @Override
  public int plainIndex(int coefficient) {
    return coefficient < rest.coefficients()
        ? rest.plainIndex(coefficient)
        : lanes.plainIndex(coefficient);
  }
}
