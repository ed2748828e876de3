package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.WIDTH;

/** A series in each lane of a panel, whose rows are the points in their order. */
final class PanelSeries {
  final SeriesKind kind;
  final int points;
  final PanelFft fft;
  final SineSigns signs;

  PanelSeries(SeriesKind kind, int points) {
    this.kind = kind;
    this.points = points;
    fft = new PanelFft(points, place -> kind.point(place, points));
    signs = new SineSigns(kind, 2 * points, place -> place / WIDTH);
  }
}
