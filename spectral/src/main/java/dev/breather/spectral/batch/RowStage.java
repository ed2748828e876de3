package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import dev.breather.api.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The series along the last axis. It transposes each batch of lines, and leaves their coefficients
 * so.
 */
final class RowStage implements Stage {
  /** All that depends on the number of lines in a batch. */
  private record Shape(Strip strip, Transposition load, Transposition store) {}

  private final PanelSeries series;
  private final Batches batches;
  private final Shape[] shapes = new Shape[WIDTH + 1];
  private final RowMap signsBefore;
  private final RowMap signsAfter;
  private final Sweep sweep;
  private final Sweep.Action forward = this::forwardPanel;
  private final Sweep.Action inverse = this::inversePanel;

  RowStage(PanelSeries series, int lines, Workers workers) {
    this.series = series;
    batches = new Batches(lines);
    for (int batch = 0; batch < batches.count(); batch++) {
      if (shapes[batches.size(batch)] == null) {
        shapes[batches.size(batch)] = shape(series, batches.size(batch));
      }
    }
    signsBefore = series.signedMove(series::rowBefore, series::rowBefore);
    signsAfter = series.signedMove(series::rowAfter, series::rowAfter);
    sweep = new Sweep(batches.count(), series.points, 1, workers);
  }

  private static Shape shape(PanelSeries series, int lines) {
    int[] lineOfLane = new int[WIDTH];
    Arrays.setAll(lineOfLane, lane -> lane < LANES ? lane : lane + lines - WIDTH);
    return new Shape(
        new Strip(lines, lines - LANES),
        new Transposition(
            lineOfLane, IntStream.range(0, series.points).map(series::rowBefore).toArray()),
        new Transposition(
            lineOfLane, IntStream.range(0, series.points).map(series::rowAfter).toArray()));
  }

  @Override
  public void forward(double[] from, double[] to) {
    sweep.run(forward, from, to);
  }

  @Override
  public void inverse(double[] from, double[] to) {
    sweep.run(inverse, from, to);
  }

  private void forwardPanel(int batch, double[] from, double[] to, double[][] scratch) {
    Shape shape = shapes[batches.size(batch)];
    int start = batches.first(batch) * series.points;
    shape.load().toPanel(from, start, scratch[0]);
    applySigns(signsBefore, scratch[0]);
    series.toCoefficients(scratch[0], to, start, shape.strip());
  }

  private void inversePanel(int batch, double[] from, double[] to, double[][] scratch) {
    Shape shape = shapes[batches.size(batch)];
    int start = batches.first(batch) * series.points;
    series.toValues(from, start, shape.strip(), scratch[0]);
    applySigns(signsAfter, scratch[0]);
    shape.store().toLines(scratch[0], to, start);
  }

  private void applySigns(RowMap signs, double[] panel) {
    if (series.kind == SeriesKind.SINE) {
      Kernels.move(signs, panel, 0, Strip.PANEL, panel, 0, Strip.PANEL);
    }
  }

  @Override
  public int plainIndex(int coefficient) {
    int batch = batches.batchOf(coefficient / series.points);
    int first = batches.first(batch);
    int offset = coefficient - first * series.points;
    return (first + offset % batches.size(batch)) * series.points + offset / batches.size(batch);
  }
}
