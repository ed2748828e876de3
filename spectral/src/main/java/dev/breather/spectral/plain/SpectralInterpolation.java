package dev.breather.spectral.plain;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Pads or cuts the spectrum, one axis after another. A Nyquist cosine stays that cosine on a finer
 * grid, which shares it equally between +M/2 and −M/2.
 */
public final class SpectralInterpolation implements Interpolation {
  private final List<LinePass> passes = new ArrayList<>();
  private final List<double[]> stages = new ArrayList<>();
  private final Workers workers;

  public SpectralInterpolation(
      Grid from, Grid to, Function<Axis, LineTransform> family, Workers workers) {
    this.workers = workers;
    List<Axis> axes = new ArrayList<>(from.axes());
    for (int axis = 0; axis < axes.size(); axis++) {
      int points = to.axis(axis).points();
      if (points != from.axis(axis).points()) {
        Grid current = new Grid(axes);
        stages.add(new double[current.size()]);
        passes.add(
            new LinePass(
                current,
                axis,
                points,
                transfer(family.apply(from.axis(axis)), family.apply(to.axis(axis)))));
        axes.set(axis, to.axis(axis));
      }
    }
  }

  private static LinePass.Operation transfer(LineTransform from, LineTransform to) {
    int[] slotOfMode = new int[Math.max(from.points(), to.points()) + 1];
    Arrays.fill(slotOfMode, -1);
    for (int slot = 0; slot < from.points(); slot++) {
      slotOfMode[from.mode(slot)] = slot;
    }
    int[] sources =
        IntStream.range(0, to.points()).map(slot -> slotOfMode[to.mode(slot)]).toArray();
    return (line, result) -> {
      from.forward(line);
      for (int slot = 0; slot < sources.length; slot++) {
        result[slot] = sources[slot] < 0 ? 0 : line[sources[slot]];
      }
      to.inverse(result);
    };
  }

  @Override
  public void apply(double[] values, double[] out) {
    System.arraycopy(values, 0, stages.isEmpty() ? out : stages.get(0), 0, values.length);
    for (int i = 0; i < passes.size(); i++) {
      passes.get(i).run(stages.get(i), i + 1 < stages.size() ? stages.get(i + 1) : out, workers);
    }
  }
}
