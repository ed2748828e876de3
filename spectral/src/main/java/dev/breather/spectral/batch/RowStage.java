package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.Arrays;

/**
 * The series along the last axis. It transposes each batch of lines, and leaves their coefficients
 * so.
 */
final class RowStage implements Stage {
  /** All that depends on the number of lines in a batch. */
  private record Shape(int gap, Transposition transposition, Spectra spectra) {}

  private final PanelSeries series;
  private final Batches batches;
  private final Shape[] shapeOfSize = new Shape[WIDTH + 1];
  private final Sweep sweep;
  private final Sweep.Action forward = this::forwardPanel;
  private final Sweep.Action inverse = this::inversePanel;

  RowStage(PanelSeries series, int lines, Crew crew) {
    this.series = series;
    batches = new Batches(lines);
    for (int batch = 0; batch < batches.count(); batch++) {
      if (shapeOfSize[batches.size(batch)] == null) {
        shapeOfSize[batches.size(batch)] = shape(series, batches.size(batch));
      }
    }
    sweep = new Sweep(batches.count(), series.points, crew);
  }

  private static Shape shape(PanelSeries series, int size) {
    int[] lineOfLane = new int[WIDTH];
    Arrays.setAll(lineOfLane, lane -> Batches.lineOfLane(lane, size));
    int[] rowOfPoint = new int[series.points];
    Arrays.setAll(rowOfPoint, series::row);
    return new Shape(
        size - LANES,
        new Transposition(lineOfLane, rowOfPoint),
        new SeriesSpectra(series.kind, series.points, size));
  }

  @Override
  public void forward(double[] from, double[] to) {
    sweep.run(forward, from, to);
  }

  @Override
  public void inverse(double[] from, double[] to) {
    sweep.run(inverse, from, to);
  }

  private void forwardPanel(
      Kernels kernels, int index, double[] from, double[] to, double[] panel) {
    Shape shape = shapeOfSize[batches.size(index)];
    int start = batches.first(index) * series.points;
    shape.transposition().toPanel(kernels, from, start, panel);
    series.applySigns(kernels, panel);
    series.fft.fromScrambled(kernels, panel);
    shape.spectra().separate(kernels, index, panel, to, start, shape.gap());
  }

  private void inversePanel(
      Kernels kernels, int index, double[] from, double[] to, double[] panel) {
    Shape shape = shapeOfSize[batches.size(index)];
    int start = batches.first(index) * series.points;
    shape.spectra().join(kernels, index, panel, from, start, shape.gap());
    series.fft.toScrambled(kernels, panel);
    series.applySigns(kernels, panel);
    shape.transposition().toLines(kernels, panel, to, start);
  }

  @Override
  public int plainIndex(int coefficient) {
    int batch = batches.batchOf(coefficient / series.points);
    int first = batches.first(batch);
    int offset = coefficient - first * series.points;
    return (first + offset % batches.size(batch)) * series.points + offset / batches.size(batch);
  }
}
