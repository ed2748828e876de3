package dev.breather.runner.observe;

import dev.breather.runner.vector.VectorModule;
import dev.breather.runner.vector.VectorShears;
import dev.breather.runner.vector.VectorSums;
import java.util.Arrays;

/** The inner loops of interpolation, for one thread. */
final class Sums {
  private final double[] lanes = new double[VectorModule.Wide.USABLE ? VectorShears.LANES : 0];

  /**
   * Σ weights[j]·values[offset + j]. Four sums run side by side, since one would wait for itself.
   */
  double dot(double[] weights, double[] values, int offset) {
    int j = VectorModule.Wide.USABLE ? VectorSums.dot(weights, values, offset, lanes) : 0;
    double a = 0;
    for (double lane : lanes) {
      a += lane;
    }
    double b = 0;
    double c = 0;
    double d = 0;
    for (; j < weights.length - 3; j += 4) {
      a += weights[j] * values[offset + j];
      b += weights[j + 1] * values[offset + j + 1];
      c += weights[j + 2] * values[offset + j + 2];
      d += weights[j + 3] * values[offset + j + 3];
    }
    for (; j < weights.length; j++) {
      a += weights[j] * values[offset + j];
    }
    return (a + b) + (c + d);
  }

  /** Writes the weighted sum of an array's slices along its slowest axis. */
  void contract(double[] weights, double[] values, double[] out) {
    if (out.length == 1) {
      out[0] = dot(weights, values, 0);
      return;
    }
    Arrays.fill(out, 0);
    for (int j = 0; j < weights.length; j++) {
      double weight = weights[j];
      int offset = j * out.length;
      for (int i = 0; i < out.length; i++) {
        out[i] += weight * values[offset + i];
      }
    }
  }
}
