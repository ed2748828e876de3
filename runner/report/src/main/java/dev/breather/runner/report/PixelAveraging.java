package dev.breather.runner.report;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Spreads samples over pixels. Each sample stands for an interval, and each pixel takes a mean with
 * the weight of a cubic B-spline. That damps f waves to a pixel by sinc⁴(πf); a plain mean over the
 * pixel would leave a fifth of some as false stripes.
 */
final class PixelAveraging {
  /** The variance of the weight, in pixels squared. */
  static final double VARIANCE = 1.0 / 3;

  private static final int REACH = 2;

  private final int[] first;
  private final double[][] weights;
  private final int pixels;

  private PixelAveraging(int[] first, double[][] weights, int pixels) {
    this.first = first;
    this.weights = weights;
    this.pixels = pixels;
  }

  /** Evenly spaced samples. If there is room, each is a pixel. */
  static PixelAveraging even(int samples, int most) {
    if (samples <= most) {
      double[][] ones = new double[samples][];
      Arrays.fill(ones, new double[] {1});
      return new PixelAveraging(IntStream.range(0, samples).toArray(), ones, samples);
    }
    return between(IntStream.rangeClosed(0, samples).asDoubleStream().toArray(), most);
  }

  /** Sample i stands for the interval from edges[i] to edges[i + 1]. */
  static PixelAveraging between(double[] edges, int pixels) {
    int samples = edges.length - 1;
    double scale = pixels / (edges[samples] - edges[0]);
    int[] first = new int[samples];
    double[][] weights = new double[samples][];
    for (int i = 0; i < samples; i++) {
      double from = (edges[i] - edges[0]) * scale;
      double to = (edges[i + 1] - edges[0]) * scale;
      first[i] = Math.max(0, (int) from - REACH);
      weights[i] = new double[Math.min(pixels - 1, (int) to + REACH) - first[i] + 1];
      for (int k = 0; k < weights[i].length; k++) {
        double centre = first[i] + k + 0.5;
        weights[i][k] =
            (below(to - centre) - below(from - centre)) / (below(pixels - centre) - below(-centre));
      }
    }
    return new PixelAveraging(first, weights, pixels);
  }

  /** The integral of the B-spline up to x. */
  private static double below(double x) {
    double outer = Math.max(0, REACH - Math.abs(x));
    double inner = Math.max(0, outer - 1);
    double tail = (outer * outer * outer * outer - 4 * inner * inner * inner * inner) / 24;
    return x < 0 ? tail : 1 - tail;
  }

  int pixels() {
    return pixels;
  }

  /** The pixels of the samples, which are given by their index. */
  double[] of(IntToDoubleFunction samples) {
    double[] means = new double[pixels];
    for (int i = 0; i < first.length; i++) {
      double value = samples.applyAsDouble(i);
      for (int k = 0; k < weights[i].length; k++) {
        means[first[i] + k] += weights[i][k] * value;
      }
    }
    return means;
  }

  /** Adds a line of pixels across this axis to picture[across][along]. */
  void addLine(int sample, double[] line, double[][] picture) {
    for (int across = 0; across < line.length; across++) {
      for (int k = 0; k < weights[sample].length; k++) {
        picture[across][first[sample] + k] += weights[sample][k] * line[across];
      }
    }
  }
}
