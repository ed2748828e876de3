package dev.breather.runner.simulation;

import dev.breather.api.Workers;
import dev.breather.runner.vector.VectorModule;
import dev.breather.runner.vector.VectorShears;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The exact flow as three shears, q += a·p, p += b·q, q += a·p, with a = tan(θ/2)/ω, b = −ω sin θ
 * and θ = ωh. Their determinant is exactly 1, whereas a rotation by rounded cos θ and sin θ gains
 * or loses energy at every step. Half turns are taken out of θ as a sign, which keeps a bounded.
 */
public final class ShearFlow extends ChunkedFlow {
  /** Its size, in arrays of doubles. */
  public static final double ARRAYS = 2.125;

  private final IntToDoubleFunction omega;
  private final double[] a;
  private final double[] b;
  private boolean @Nullable [] halfTurns;

  ShearFlow(int size, IntToDoubleFunction omega, double duration, Workers workers) {
    super(size, duration, workers);
    this.omega = omega;
    a = new double[size];
    b = new double[size];
    halfTurns = new boolean[size];
    setUp();
    halfTurns = hasAny(halfTurns) ? halfTurns : null;
  }

  private static boolean hasAny(boolean[] flags) {
    for (boolean flag : flags) {
      if (flag) {
        return true;
      }
    }
    return false;
  }

  @Override
  void setUp(int from, int to) {
    EqualModes equal = new EqualModes(to - from);
    for (int k = from; k < to; k++) {
      double frequency = omega.applyAsDouble(k);
      int first = equal.first(k, frequency);
      if (first == k) {
        set(
            k,
            frequency,
            StrictMath.sin(frequency * duration),
            StrictMath.cos(frequency * duration));
      } else {
        a[k] = a[first];
        b[k] = b[first];
        if (halfTurns != null) {
          halfTurns[k] = halfTurns[first];
        }
      }
    }
  }

  @Override
  void retime() {
    for (int k = 0; k < size; k++) {
      double frequency = omega.applyAsDouble(k);
      double angle = frequency * duration;
      set(k, frequency, Math.sin(angle), Math.cos(angle));
    }
  }

  private void set(int k, double frequency, double sine, double cosine) {
    if (cosine < 0 && halfTurns == null) {
      halfTurns = new boolean[a.length];
    }
    if (halfTurns != null) {
      halfTurns[k] = cosine < 0;
    }
    double reduced = cosine < 0 ? -sine : sine;
    a[k] = frequency == 0 ? duration / 2 : reduced / (1 + Math.abs(cosine)) / frequency;
    b[k] = -frequency * reduced;
  }

  @Override
  void move(double[] q, double[] p, double weight, double[] g, int from, int to) {
    int rest = from;
    if (VectorModule.Wide.USABLE) {
      rest = to - (to - from) % VectorShears.LANES;
      if (halfTurns == null) {
        VectorShears.shear(q, p, weight, g, a, b, from, rest);
      } else {
        VectorShears.shearAndFlip(q, p, weight, g, a, b, halfTurns, from, rest);
      }
    }
    if (rest < to) {
      movePlainly(q, p, weight, g, rest, to);
    }
  }

  void movePlainly(double[] q, double[] p, double weight, double[] g, int from, int to) {
    for (int k = from; k < to; k++) {
      double kicked = p[k] + weight * g[k];
      double halfway = q[k] + a[k] * kicked;
      double velocity = kicked + b[k] * halfway;
      q[k] = halfway + a[k] * velocity;
      p[k] = velocity;
    }
    if (halfTurns != null) {
      for (int k = from; k < to; k++) {
        double sign = halfTurns[k] ? -1 : 1;
        q[k] *= sign;
        p[k] *= sign;
      }
    }
  }
}
