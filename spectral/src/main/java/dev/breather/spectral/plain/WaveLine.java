package dev.breather.spectral.plain;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A transform whose coefficients are the amplitudes of waves that do not depend on the grid. */
interface WaveLine extends LineTransform {
  /** A number for the wave in this slot that is the same on every grid, below points + 1. */
  int mode(int slot);

  /** The wave in this slot (order 0) or its slope (order 1). */
  double wave(int slot, double position, int order);

  WaveLine withPoints(int points);

  @Override
  default String engine() {
    return "JTransforms";
  }

  /**
   * Pads or cuts the spectrum. A Nyquist cosine stays that cosine on a finer grid, which shares it
   * equally between +M/2 and −M/2.
   */
  @Override
  default Supplier<LineOperation> transferTo(int points) {
    WaveLine to = withPoints(points);
    int[] slotOfMode = new int[Math.max(points(), points) + 1];
    Arrays.fill(slotOfMode, -1);
    for (int slot = 0; slot < points(); slot++) {
      slotOfMode[mode(slot)] = slot;
    }
    int[] sources = IntStream.range(0, points).map(slot -> slotOfMode[to.mode(slot)]).toArray();
    return () ->
        (line, result) -> {
          forward(line);
          for (int slot = 0; slot < sources.length; slot++) {
            result[slot] = sources[slot] < 0 ? 0 : line[sources[slot]];
          }
          to.inverse(result);
        };
  }

  /** The waves are orthogonal, so the transpose of the forward transform is a scaled inverse. */
  @Override
  default double[] weightsAt(double position, int order) {
    double[] weights = new double[points()];
    Arrays.setAll(weights, slot -> wave(slot, position, order) / (points() * weight(slot)));
    inverse(weights);
    return weights;
  }

  /** cos(μ·offset) or sin(μ·offset), or its slope. */
  static double sinusoid(boolean sine, double wavenumber, double offset, int order) {
    double angle = wavenumber * offset;
    if (order == 0) {
      return sine ? StrictMath.sin(angle) : StrictMath.cos(angle);
    }
    return wavenumber * (sine ? StrictMath.cos(angle) : -StrictMath.sin(angle));
  }
}
