package dev.breather.runner.report;

import dev.breather.runner.plot.ColourScale;
import java.util.stream.DoubleStream;

/** The lowest and the highest of the values in some pictures. */
final class ValueRange {
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private boolean gaps;

  void add(double[]... lines) {
    for (double[] line : lines) {
      for (double value : line) {
        low = value < low ? value : low;
        high = value > high ? value : high;
        gaps |= Double.isNaN(value);
      }
    }
  }

  /** Whether some were NaN. */
  boolean hasGaps() {
    return gaps;
  }

  ColourScale colours() {
    return ColourScale.covering(low <= high ? DoubleStream.of(low, high) : DoubleStream.of(0));
  }
}
