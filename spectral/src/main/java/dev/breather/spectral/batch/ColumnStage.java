package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import dev.breather.api.Model;
import dev.breather.api.Workers;
import java.util.function.IntUnaryOperator;

/**
 * The series along an axis other than the last. Neighbouring lines lie side by side, as in a panel.
 */
final class ColumnStage implements Stage {
  private final PanelSeries series;
  private final int[] starts;
  private final Strip[] strips;
  private final RowMap load;
  private final RowMap store;
  private final RowMap reorder;
  private final RowMap signs;
  private final Sweep sweep;
  private final Sweep.Action forward = this::forwardPanel;
  private final Sweep.Action inverse = this::inversePanel;
  private final Sweep.Action fused = this::fusedPanel;
  private Model model = (u, from, to, t) -> {};
  private double time;

  /** For an array of the shape layers × points × columns. */
  ColumnStage(PanelSeries series, int layers, int columns, Workers workers) {
    this.series = series;
    Batches batches = new Batches(columns);
    starts = new int[layers * batches.count()];
    strips = new Strip[starts.length];
    Strip full = new Strip(columns, LANES);
    for (int i = 0; i < starts.length; i++) {
      int batch = i % batches.count();
      starts[i] = i / batches.count() * series.points * columns + batches.first(batch);
      strips[i] =
          batches.size(batch) == WIDTH ? full : new Strip(columns, batches.size(batch) - LANES);
    }
    IntUnaryOperator before = series::rowBefore;
    IntUnaryOperator after = series::rowAfter;
    load = series.signedMove(IntUnaryOperator.identity(), before);
    store = series.signedMove(after, IntUnaryOperator.identity());
    reorder = series.signedMove(after, before);
    signs = series.signedMove(before, before);
    sweep = new Sweep(starts.length, series.points, layers == 1 ? 2 : 1, workers);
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
  public boolean applyFused(Model force, double[] data, double t) {
    if (!force.isHomogeneous()) {
      return false;
    }
    model = force;
    time = t;
    sweep.run(fused, data, data);
    return true;
  }

  private void forwardPanel(int index, double[] from, double[] to, double[][] scratch) {
    Kernels.move(load, from, starts[index], strips[index], scratch[0], 0, Strip.PANEL);
    series.toCoefficients(scratch[0], to, starts[index], strips[index]);
  }

  private void inversePanel(int index, double[] from, double[] to, double[][] scratch) {
    series.toValues(from, starts[index], strips[index], scratch[0]);
    Kernels.move(store, scratch[0], 0, Strip.PANEL, to, starts[index], strips[index]);
  }

  /** Every lane holds values of the grid, so the force meets none at which it may be undefined. */
  private void fusedPanel(int index, double[] from, double[] to, double[][] scratch) {
    double[] values = scratch[1];
    series.toValues(from, starts[index], strips[index], scratch[0]);
    Kernels.move(reorder, scratch[0], 0, Strip.PANEL, values, 0, Strip.PANEL);
    model.force(values, 0, series.points * WIDTH, time);
    if (series.kind == SeriesKind.SINE) {
      Kernels.move(signs, values, 0, Strip.PANEL, values, 0, Strip.PANEL);
    }
    series.toCoefficients(values, to, starts[index], strips[index]);
  }
}
