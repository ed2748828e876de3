package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.plain.TensorBasis;
import java.util.Arrays;

/** One stage for each axis of a grid in two or three dimensions. */
final class AxisTransform implements Transform {
  private final Stage[] stages;

  AxisTransform(Grid grid, TensorBasis plain, KernelsAndThreads crew) {
    stages = new Stage[grid.dimensions()];
    Arrays.setAll(stages, axis -> stage(grid, axis, plain.line(axis), crew));
  }

  /** An axis needs enough lines to fill a vector, and the last one enough points too. */
  static boolean suits(Grid grid, int axis, LineTransform line) {
    int points = line.points();
    if (LANES < 2 || SeriesKind.of(line).isEmpty() || !SmoothCounts.isSmooth(points)) {
      return false;
    }
    // Scratch has WIDTH places for each point of an axis, and under two for each of a single line.
    if (points >= Lanes.PLACES / (grid.dimensions() == 1 ? 2 : 2 * Lanes.WIDTH)) {
      return false;
    }
    if (axis < grid.dimensions() - 1) {
      return grid.stride(axis) >= LANES;
    }
    return points >= LANES && (axis == 0 || grid.size() / points >= LANES);
  }

  private static Stage stage(Grid grid, int axis, LineTransform line, KernelsAndThreads crew) {
    if (!suits(grid, axis, line)) {
      return new PlainStage(grid, axis, line, crew.workers());
    }
    PanelSeries series = new PanelSeries(SeriesKind.of(line).orElseThrow(), line.points());
    int lines = grid.size() / line.points();
    if (axis == grid.dimensions() - 1) {
      return new RowStage(series, lines, crew);
    }
    int stride = grid.stride(axis);
    return new ColumnStage(series, lines / stride, stride, crew);
  }

  @Override
  public void forward(double[] data) {
    forwardFrom(0, data);
  }

  @Override
  public void inverse(double[] coefficients, double[] values) {
    inverseDownTo(0, coefficients, values);
  }

  @Override
  public void applyHomogeneous(Model model, double[] q, double t, double[] out) {
    inverseDownTo(1, q, out);
    stages[0].applyHomogeneous(model, out, t);
    forwardFrom(1, out);
  }

  private void forwardFrom(int first, double[] data) {
    for (int axis = first; axis < stages.length; axis++) {
      stages[axis].forward(data, data);
    }
  }

  private void inverseDownTo(int first, double[] from, double[] to) {
    for (int axis = stages.length - 1; axis >= first; axis--) {
      stages[axis].inverse(axis == stages.length - 1 ? from : to, to);
    }
  }

  @Override
  public int plainIndex(int coefficient) {
    return stages[stages.length - 1].plainIndex(coefficient);
  }
}
