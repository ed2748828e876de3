package dev.breather.runner.report;

import dev.breather.api.Axis;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plot.Heatmap;
import dev.breather.runner.simulation.Mesh;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An axis of a grid as evenly spaced samples, which is what pixels need. On an even grid the
 * samples are the points. Uneven points are joined by straight lines.
 */
final class PictureAxis {
  private final Heatmap.Side side;
  private final int points;
  private final int samples;

  /** For each sample, the point before it and its share of the way to the next; empty if even. */
  private final int[] before;

  private final double[] shares;

  PictureAxis(String label, Axis axis, double[] x, int pixels) {
    points = x.length;
    boolean even =
        IntStream.range(1, points)
            .allMatch(j -> Math.abs(x[j] - x[j - 1] - axis.spacing()) < 1e-3 * axis.spacing());
    // The pixels of an even grid are centred on its points.
    double low = even ? x[0] - axis.spacing() / 2 : axis.lower();
    side = new Heatmap.Side(label, low, low + axis.length());
    samples = even ? points : Math.max(pixels, 2 * points);
    before = new int[even ? 0 : samples];
    shares = new double[before.length];
    int j = 0;
    for (int i = 0; i < before.length; i++) {
      double at = low + (i + 0.5) * axis.length() / samples;
      while (j < points - 2 && x[j + 1] < at) {
        j++;
      }
      before[i] = j;
      shares[i] = Math.max(0, Math.min(1, (at - x[j]) / (x[j + 1] - x[j])));
    }
  }

  static PictureAxis of(Mesh mesh, int axis, int pixels) {
    return new PictureAxis(
        Variable.axes(3).get(axis).symbol(),
        mesh.grid().axis(axis),
        mesh.basis().coordinates(axis),
        pixels);
  }

  Heatmap.Side side() {
    return side;
  }

  int points() {
    return points;
  }

  int samples() {
    return samples;
  }

  /** Whether each point is one of at most so many pixels. */
  boolean fits(int pixels) {
    return before.length == 0 && points <= pixels;
  }

  /** One sample of the values at the points. */
  double sample(int i, IntToDoubleFunction values) {
    return before.length == 0
        ? values.applyAsDouble(i)
        : (1 - shares[i]) * values.applyAsDouble(before[i])
            + shares[i] * values.applyAsDouble(before[i] + 1);
  }
}
