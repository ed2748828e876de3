package dev.breather.integrators.averaging;

import dev.breather.api.Flow;
import dev.breather.api.Oscillators;
import java.util.Arrays;

/**
 * The mean Σ wⱼ flow(−sⱼ)(0, g(flow(sⱼ)y)) over equally spaced shifts s around 0.
 *
 * <p>The state and the sum walk through the shifts together, as in Horner's rule, and the sum flows
 * back at the end. So two flows serve any number of samples.
 */
final class MeanSlope {
  private final Oscillators system;
  private final double[] weights;
  private final Flow onward;
  private final Flow back;
  private final double[] g;

  MeanSlope(Oscillators system, int samples, double spacing) {
    this.system = system;
    weights = window(samples);
    onward = system.flow(spacing);
    back = system.flow(-spacing * (samples - 1) / 2);
    g = new double[system.size()];
  }

  /** exp(−1/(x(1 − x))) on (0, 1), whose spectrum falls faster than any power. */
  private static double[] window(int samples) {
    double[] weights = new double[samples];
    double sum = 0;
    for (int j = 0; j < samples; j++) {
      double x = (j + 1.0) / (samples + 1);
      weights[j] = StrictMath.exp(-1 / (x * (1 - x)));
      sum += weights[j];
    }
    for (int j = 0; j < samples; j++) {
      weights[j] /= sum;
    }
    return weights;
  }

  /** Writes the mean at (q, p), which it overwrites, to (slopeQ, slopeP). */
  void evaluate(double[] q, double[] p, double t, double[] slopeQ, double[] slopeP) {
    Arrays.fill(slopeQ, 0);
    Arrays.fill(slopeP, 0);
    back.apply(q, p);
    int last = weights.length - 1;
    for (int j = 0; j < last; j++) {
      system.force(q, t, g);
      onward.kickAndApply(slopeQ, slopeP, weights[j], g);
      onward.apply(q, p);
    }
    system.force(q, t, g);
    back.kickAndApply(slopeQ, slopeP, weights[last], g);
  }
}
