package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import dev.breather.api.Model;

/**
 * The series along an axis other than the last. Neighbouring lines lie side by side, as in a panel.
 */
final class ColumnStage implements Stage {
  /** All that depends on the number of lines in a batch. */
  private record Shape(int gap, RowMap load, RowMap store) {}

  private final PanelSeries series;
  private final RealLinePairs linePairs;
  private final int[] starts;
  private final Shape[] shapes;
  private final PanelLoop sweep;
  private final PanelLoop.Action forward = this::forwardPanel;
  private final PanelLoop.Action inverse = this::inversePanel;
  private final PanelLoop.Action fused = this::fusedPanel;
  private Model model = (u, from, to, t) -> {};
  private double time;

  /** For an array of the shape layers × points × columns. */
  ColumnStage(PanelSeries series, int layers, int columns, KernelsAndThreads crew) {
    this.series = series;
    linePairs = new RealLinePairs(series, columns);
    Batches batches = new Batches(columns);
    starts = new int[layers * batches.count()];
    shapes = new Shape[starts.length];
    Shape[] ofSize = new Shape[WIDTH + 1];
    for (int i = 0; i < starts.length; i++) {
      int batch = i % batches.count();
      int size = batches.size(batch);
      if (ofSize[size] == null) {
        ofSize[size] = shape(series, columns, size - LANES);
      }
      starts[i] = i / batches.count() * series.points * columns + batches.first(batch);
      shapes[i] = ofSize[size];
    }
    sweep = new PanelLoop(starts.length, series.points, crew);
  }

  private static Shape shape(PanelSeries series, int stride, int gap) {
    Shape shape = new Shape(gap, new RowMap(series.points), new RowMap(series.points));
    for (int point = 0; point < series.points; point++) {
      int inGrid = point * stride;
      int inPanel = point * WIDTH;
      int sign = series.kind.sign(point);
      shape.load().add(Symmetric.IDENTITY, sign, inGrid, inGrid + gap, inPanel, inPanel + LANES);
      shape.store().add(Symmetric.IDENTITY, sign, inPanel, inPanel + LANES, inGrid, inGrid + gap);
    }
    return shape;
  }

  @Override
  public void forward(double[] from, double[] to) {
    sweep.run(forward, from, to);
  }

  @Override
  public void inverse(double[] from, double[] to) {
    sweep.run(inverse, from, to);
  }

  @Override
  public void applyHomogeneous(Model force, double[] data, double t) {
    model = force;
    time = t;
    sweep.run(fused, data, data);
  }

  private void forwardPanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    kernels.move(shapes[index].load(), from, starts[index], panel.data, panel.origin);
    series.fft.toHarmonics(kernels, panel);
    linePairs.separate(kernels, panel, to, starts[index], shapes[index].gap());
  }

  private void inversePanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    linePairs.join(kernels, panel, from, starts[index], shapes[index].gap());
    series.fft.toValues(kernels, panel);
    kernels.move(shapes[index].store(), panel.data, panel.origin, to, starts[index]);
  }

  /** Every lane holds values of the grid, so the force meets none at which it may be undefined. */
  private void fusedPanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    linePairs.join(kernels, panel, from, starts[index], shapes[index].gap());
    series.fft.toValues(kernels, panel);
    series.signs.apply(kernels, panel);
    model.force(panel.data, panel.origin, panel.origin + series.points * WIDTH, time);
    series.signs.apply(kernels, panel);
    series.fft.toHarmonics(kernels, panel);
    linePairs.separate(kernels, panel, to, starts[index], shapes[index].gap());
  }
}
