package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/** Where a series keeps its values in a panel, and with which signs. */
final class PanelSeries {
  final SeriesKind kind;
  final int points;
  final PanelFft fft;
  private final RowMap negation;

  PanelSeries(SeriesKind kind, int points) {
    this.kind = kind;
    this.points = points;
    fft = new PanelFft(points);
    negation = new RowMap(kind == SeriesKind.SINE ? points / 2 : 0);
    for (int point = 0; point < points; point++) {
      int at = row(point) * WIDTH;
      if (kind.sign(point) < 0) {
        negation.add(Symmetric.IDENTITY, -1, at, at + LANES, at, at + LANES);
      }
    }
  }

  int row(int point) {
    return fft.scrambledRow(kind.place(point, points));
  }

  void applySigns(Kernels kernels, double[] panel) {
    if (kind == SeriesKind.SINE) {
      kernels.move(negation, panel, 0, panel, 0);
    }
  }
}
