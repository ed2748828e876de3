package dev.breather.spectral.plain;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Changes the count of points on one axis after another. */
public final class SpectralInterpolation implements Interpolation {
  private final List<LinePass> passes = new ArrayList<>();
  private final List<double[]> stages = new ArrayList<>();
  private final Workers workers;

  public SpectralInterpolation(
      Grid from, Grid to, IntFunction<LineTransform> lines, Workers workers) {
    this.workers = workers;
    List<Axis> axes = new ArrayList<>(from.axes());
    for (int axis = 0; axis < axes.size(); axis++) {
      int points = to.axis(axis).points();
      if (points != from.axis(axis).points()) {
        Grid current = new Grid(axes);
        stages.add(new double[current.size()]);
        passes.add(new LinePass(current, axis, points, lines.apply(axis).transferTo(points)));
        axes.set(axis, to.axis(axis));
      }
    }
  }

  @Override
  public void apply(double[] values, double[] out) {
    System.arraycopy(values, 0, stages.isEmpty() ? out : stages.get(0), 0, values.length);
    for (int i = 0; i < passes.size(); i++) {
      passes.get(i).run(stages.get(i), i + 1 < stages.size() ? stages.get(i + 1) : out, workers);
    }
  }
}
