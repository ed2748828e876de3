package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/**
 * The series along the last axis. It transposes each batch of lines, and leaves their coefficients
 * so.
 */
final class RowStage implements Stage {
  /** All that depends on the number of lines in a batch. */
  private record Shape(int gap, TileLayout load, TileLayout store, RealLinePairs linePairs) {}

  private final PanelSeries series;
  private final Batches batches;
  private final Shape[] shapeOfSize = new Shape[WIDTH + 1];
  private final PanelLoop sweep;
  private final PanelLoop.Action forward = this::forwardPanel;
  private final PanelLoop.Action inverse = this::inversePanel;

  RowStage(PanelSeries series, int lines, KernelsAndThreads crew) {
    this.series = series;
    batches = new Batches(lines);
    for (int batch = 0; batch < batches.count(); batch++) {
      if (shapeOfSize[batches.size(batch)] == null) {
        shapeOfSize[batches.size(batch)] = shape(series, batches.size(batch));
      }
    }
    sweep = new PanelLoop(batches.count(), series.points, crew);
  }

  private static Shape shape(PanelSeries series, int size) {
    int tiles = (series.points + LANES - 1) / LANES;
    int[] corners = new int[4 * tiles];
    for (int i = 0; i < 2 * tiles; i++) {
      int lane = i / tiles * LANES;
      // The last tile overlaps the one before it.
      int point = Math.min(i % tiles * LANES, series.points - LANES);
      corners[2 * i] = Batches.lineOfLane(lane, size) * series.points + point;
      corners[2 * i + 1] = point * WIDTH + lane;
    }
    TileLayout load = new TileLayout(corners, series.points, WIDTH);
    return new Shape(size - LANES, load, load.reversed(), new RealLinePairs(series, size));
  }

  @Override
  public void forward(double[] from, double[] to) {
    sweep.run(forward, from, to);
  }

  @Override
  public void inverse(double[] from, double[] to) {
    sweep.run(inverse, from, to);
  }

  private void forwardPanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    Shape shape = shapeOfSize[batches.size(index)];
    int start = batches.first(index) * series.points;
    kernels.transpose(from, start, panel.data, panel.origin, shape.load());
    series.signs.apply(kernels, panel);
    series.fft.toHarmonics(kernels, panel);
    shape.linePairs().separate(kernels, panel, to, start, shape.gap());
  }

  private void inversePanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    Shape shape = shapeOfSize[batches.size(index)];
    int start = batches.first(index) * series.points;
    shape.linePairs().join(kernels, panel, from, start, shape.gap());
    series.fft.toValues(kernels, panel);
    series.signs.apply(kernels, panel);
    kernels.transpose(panel.data, panel.origin, to, start, shape.store());
  }

  @Override
  public int plainIndex(int coefficient) {
    int batch = batches.batchOf(coefficient / series.points);
    int first = batches.first(batch);
    int offset = coefficient - first * series.points;
    return (first + offset % batches.size(batch)) * series.points + offset / batches.size(batch);
  }
}
