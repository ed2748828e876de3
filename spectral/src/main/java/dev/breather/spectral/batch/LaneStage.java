package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.List;

/**
 * The second stage of a {@link NarrowFold}, for the complex harmonics of its columns. With m rows,
 * the twisted DFT across the lanes of harmonic k gives the line's harmonics k + m·j.
 *
 * <p>If the columns fill only half a vector, the other half repeats them. The first level then adds
 * the two halves, and the matrix puts each lane's second coefficient in the upper one.
 */
final class LaneStage {
  private final SeriesKind kind;
  private final Fold fold;
  private final List<RealFft.Harmonic> harmonics;
  private final int start;
  private final LaneMap analysis;
  private final LaneMap synthesis;

  /** Its coefficients follow the first {@code start}. */
  LaneStage(SeriesKind kind, Fold fold, List<RealFft.Harmonic> harmonics, int start) {
    this.kind = kind;
    this.fold = fold;
    this.harmonics = harmonics;
    this.start = start;
    double[] twists = new double[harmonics.size() * WIDTH];
    int gap = 2 * fold.columns() - LANES;
    analysis = new LaneMap(new int[harmonics.size()], twists, gap);
    synthesis = new LaneMap(new int[harmonics.size()], twists, gap);
    for (int i = 0; i < harmonics.size(); i++) {
      RealFft.Harmonic harmonic = harmonics.get(i);
      analysis.rows[i] = harmonic.result();
      synthesis.rows[i] = harmonic.source();
      for (int lane = 0; lane < LANES; lane++) {
        long part = harmonic.number() * kind.quarterSteps(lane % fold.columns());
        twists[i * WIDTH + lane] = Turns.cos(part, 4L * fold.points());
        twists[i * WIDTH + LANES + lane] = Turns.sin(part, 4L * fold.points());
      }
    }
    fill(analysis.constants, 2.0 * fold.columns() / LANES / fold.points());
    fill(synthesis.constants, 1);
  }

  private void fill(double[] constants, double scale) {
    int columns = fold.columns();
    for (int lane = 0; lane < LANES; lane++) {
      for (int distance = 1; distance < LANES; distance *= 2) {
        boolean upper = (lane & distance) != 0 && distance < columns;
        int part = upper ? -(lane % distance) : 0;
        int at = LaneMap.level(distance) + lane;
        constants[at + LaneMap.SIGN] = upper ? -1 : 1;
        constants[at + LaneMap.COS] = Turns.cos(part, 2L * distance);
        constants[at + LaneMap.SIN] = Turns.sin(part, 2L * distance);
        constants[at + LaneMap.MINUS_SIN] = -Turns.sin(part, 2L * distance);
      }
      Symmetric matrix = HarmonicStage.matrix(kind, multiple(lane), columns);
      int at = LaneMap.MATRIX + lane;
      constants[at] = scale * (lane < columns ? matrix.first() : matrix.mixed());
      constants[at + LANES] = scale * (lane < columns ? matrix.mixed() : matrix.second());
      if (columns == LANES) {
        constants[at + 2 * LANES] = scale * matrix.mixed();
        constants[at + 3 * LANES] = scale * matrix.second();
      }
    }
  }

  /** The j that ends in this lane: its bits in reverse. */
  private int multiple(int lane) {
    return Integer.reverse(lane) >>> (Integer.numberOfLeadingZeros(fold.columns()) + 1);
  }

  void forward(Kernels kernels, Panel panel, double[] coefficients) {
    kernels.analyse(analysis, panel, coefficients, start);
  }

  void inverse(Kernels kernels, double[] coefficients, Panel panel) {
    kernels.synthesise(synthesis, panel, coefficients, start);
  }

  int plainIndex(int coefficient) {
    int columns = fold.columns();
    int offset = coefficient - start;
    int harmonic =
        harmonics.get(offset / (2 * columns)).number() + fold.rows() * multiple(offset % columns);
    return kind.slot(harmonic, offset / columns % 2, fold.points());
  }
}
