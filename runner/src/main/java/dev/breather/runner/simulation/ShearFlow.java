package dev.breather.runner.simulation;

import dev.breather.api.Flow;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The exact flow as three shears, q += a·p, p −= b·q, q += a·p, with a = tan(θ/2)/ω, b = ω sin θ
 * and θ = ωh. Their determinant is exactly 1, whereas a rotation by rounded cos θ and sin θ gains
 * or loses energy at every step. Half turns are taken out of θ as a sign, which keeps a bounded.
 */
final class ShearFlow implements Flow {
  private final double[] a;
  private final double[] b;
  private final double @Nullable [] signs;

  ShearFlow(int size, IntToDoubleFunction omega, double duration) {
    a = new double[size];
    b = new double[size];
    double[] flips = null;
    for (int k = 0; k < size; k++) {
      double frequency = omega.applyAsDouble(k);
      double sine = StrictMath.sin(frequency * duration);
      double cosine = StrictMath.cos(frequency * duration);
      if (cosine < 0) {
        if (flips == null) {
          flips = new double[size];
          Arrays.fill(flips, 1);
        }
        flips[k] = -1;
        sine = -sine;
      }
      a[k] = frequency == 0 ? duration / 2 : sine / (1 + Math.abs(cosine)) / frequency;
      b[k] = frequency * sine;
    }
    signs = flips;
  }

  @Override
  public void apply(double[] q, double[] p) {
    kickAndApply(q, p, 0, p);
  }

  @Override
  public void kickAndApply(double[] q, double[] p, double weight, double[] g) {
    for (int k = 0; k < a.length; k++) {
      double kicked = p[k] + weight * g[k];
      double halfway = q[k] + a[k] * kicked;
      double velocity = kicked - b[k] * halfway;
      q[k] = halfway + a[k] * velocity;
      p[k] = velocity;
    }
    if (signs != null) {
      flip(q, p, signs);
    }
  }

  private static void flip(double[] q, double[] p, double[] signs) {
    for (int k = 0; k < signs.length; k++) {
      q[k] *= signs[k];
      p[k] *= signs[k];
    }
  }
}
