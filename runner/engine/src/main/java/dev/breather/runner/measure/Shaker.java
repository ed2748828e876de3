package dev.breather.runner.measure;

import dev.breather.runner.simulation.Dynamics;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** Shakes states by a little more than their rounding, to see what that does to a reading. */
final class Shaker {
  /** The share of the state by which it is shaken. */
  static final double SHARE = 1e-13;

  private static final int SHAKES = 2;

  private final Dynamics dynamics;
  private final double[] omega;

  Shaker(Dynamics dynamics) {
    this.dynamics = dynamics;
    omega = new double[dynamics.mesh().size()];
    Arrays.setAll(omega, dynamics::omega);
  }

  /**
   * The root mean square of the modes above a frequency, each as if it were no slower than another.
   * Both are in the user's clock.
   */
  double amplitude(double[] q, double[] p, double above, double slowest) {
    double sum = 0;
    for (int k = 0; k < q.length; k++) {
      if (omega[k] * dynamics.clockRate() > above) {
        double rate = p[k] / Math.max(slowest / dynamics.clockRate(), omega[k]);
        sum += dynamics.mesh().weight(k) * (q[k] * q[k] + rate * rate);
      }
    }
    return Math.sqrt(sum);
  }

  /** Shows a few states to a reader, each with white noise of this root mean square. */
  void shake(
      double[] q, double[] p, double size, double slowest, BiConsumer<double[], double[]> reader) {
    double[] positions = new double[q.length];
    double[] rates = new double[q.length];
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 0; n < SHAKES && size > 0; n++) {
      for (int k = 0; k < q.length; k++) {
        double each = size / Math.sqrt(q.length * dynamics.mesh().weight(k));
        positions[k] = q[k] + each * random.nextDouble(-2, 2);
        rates[k] =
            p[k]
                + each
                    * Math.max(slowest / dynamics.clockRate(), omega[k])
                    * random.nextDouble(-2, 2);
      }
      reader.accept(positions, rates);
    }
  }

  /**
   * What rounding leaves in a reading with this noise, once the solution has turned through an
   * angle.
   */
  static double rounding(double noise, double angle) {
    return noise / SHARE * Math.ulp(1.0) * (8 + 2 * angle);
  }
}
