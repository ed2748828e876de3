package dev.breather.spectral.batch;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A series along every lane of a panel. Two real lines make one complex line. */
final class PanelSeries {
  final SeriesKind kind;
  final int points;
  private final PanelFft fft;
  private final RowMap analysis;
  private final RowMap synthesis;

  /** With the slots of the plain transforms. */
  PanelSeries(SeriesKind kind, int points) {
    this(kind, points, (harmonic, part) -> kind.slot(harmonic, part, points));
  }

  PanelSeries(SeriesKind kind, int points, IntBinaryOperator slots) {
    this.kind = kind;
    this.points = points;
    fft = new PanelFft(points);
    analysis = new RowMap(points / 2 + 1, 4);
    synthesis = new RowMap(points / 2 + 1, 4);
    for (int k = 0; k <= points / 2; k++) {
      boolean real = SeriesKind.isReal(k, points);
      Symmetric matrix = kind.matrix(k, points);
      if (real) {
        matrix = new Symmetric(matrix.first(), 0, 0);
      }
      int one = slots.applyAsInt(k, 0);
      int other = real ? one : slots.applyAsInt(k, 1);
      analysis.add(
          matrix, (kind.isFull(k, points) ? 0.5 : 1) / points, fft.row(k), fft.row(-k), one, other);
      synthesis.add(matrix, real ? 1 : 0.5, (points - k) % points, k, one, other);
    }
  }

  /** The row in which {@link #toCoefficients} expects a point's value, times its sign. */
  int rowBefore(int point) {
    return kind.place(point, points);
  }

  /** The row in which {@link #toValues} leaves it. */
  int rowAfter(int point) {
    return fft.row(rowBefore(point));
  }

  /** Moves each point's row, and applies its sign. */
  RowMap signedMove(IntUnaryOperator from, IntUnaryOperator to) {
    RowMap map = new RowMap(points, 2);
    for (int point = 0; point < points; point++) {
      map.add(Symmetric.IDENTITY, kind.sign(point), from.applyAsInt(point), to.applyAsInt(point));
    }
    return map;
  }

  void toCoefficients(double[] panel, double[] to, int start, Strip target) {
    fft.run(panel);
    Kernels.separate(analysis, panel, to, start, target);
  }

  void toValues(double[] from, int start, Strip source, double[] panel) {
    Kernels.join(synthesis, from, start, source, panel);
    fft.run(panel);
  }
}
