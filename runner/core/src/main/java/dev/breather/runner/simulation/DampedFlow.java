package dev.breather.runner.simulation;

import dev.breather.api.Workers;
import dev.breather.runner.vector.VectorMatrices;
import dev.breather.runner.vector.VectorModule;
import dev.breather.runner.vector.VectorShears;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The exact flow of q″ + γq′ + ω²q = 0, as a matrix M for each mode. It stores M − I, since entries
 * near 1 would round away weak damping, and by the same amount in every step.
 */
public final class DampedFlow extends ChunkedFlow {
  /** Its size, in arrays of doubles. */
  public static final double ARRAYS = 4;

  private final IntToDoubleFunction omega;
  private final IntToDoubleFunction gamma;

  /** The entries of M − I, row by row. */
  private final double[][] entries;

  DampedFlow(
      int size,
      IntToDoubleFunction omega,
      IntToDoubleFunction gamma,
      double duration,
      Workers workers) {
    super(size, duration, workers);
    this.omega = omega;
    this.gamma = gamma;

    entries = new double[4][size];
    setUp();
  }

  @Override
  void setUp(int from, int to) {
    EqualModes equal = new EqualModes(to - from);
    for (int k = from; k < to; k++) {
      int first = equal.first(k, omega.applyAsDouble(k));
      if (first == k || gamma.applyAsDouble(first) != gamma.applyAsDouble(k)) {
        set(k, StrictMath::sin);
      } else {
        for (double[] entry : entries) {
          entry[k] = entry[first];
        }
      }
    }
  }

  @Override
  void retime() {
    for (int k = 0; k < size; k++) {
      set(k, Math::sin);
    }
  }

  private void set(int k, DoubleUnaryOperator sine) {
    double frequency = omega.applyAsDouble(k);
    double decay = gamma.applyAsDouble(k) / 2;
    if (frequency > Math.abs(decay)) {
      setOscillating(k, frequency, decay, sine);
    } else {
      setCreeping(k, frequency, decay);
    }
    entries[2][k] = -frequency * frequency * entries[1][k];
  }

  /**
   * With a = γ/2 and ν² = ω² − a², M₁₂ = exp(−ah) sin(νh)/ν, and the diagonal is exp(−ah) cos νh ±
   * aM₁₂.
   */
  private void setOscillating(int k, double frequency, double decay, DoubleUnaryOperator sine) {
    double angle = Math.sqrt((frequency - decay) * (frequency + decay)) * duration;
    double half = sine.applyAsDouble(angle / 2);
    double envelope = StrictMath.exp(-decay * duration);
    double mean = StrictMath.expm1(-decay * duration) - 2 * envelope * half * half;
    double reach = envelope * duration * (angle == 0 ? 1 : sine.applyAsDouble(angle) / angle);
    entries[0][k] = mean + decay * reach;
    entries[1][k] = reach;
    entries[3][k] = mean - decay * reach;
  }

  /** Both rates are real. The slow one is taken from their product ω², since their sum cancels. */
  private void setCreeping(int k, double frequency, double decay) {
    double root = Math.sqrt((decay - frequency) * (decay + frequency));
    double fast = -decay - Math.copySign(root, decay);
    double slow = fast == 0 ? 0 : frequency * frequency / fast;
    double gap = -2 * root * Math.abs(duration);
    double reach =
        StrictMath.exp(Math.max(slow * duration, fast * duration))
            * duration
            * (gap == 0 ? 1 : StrictMath.expm1(gap) / gap);
    entries[0][k] = StrictMath.expm1(slow * duration) - slow * reach;
    entries[1][k] = reach;
    entries[3][k] = StrictMath.expm1(fast * duration) + slow * reach;
  }

  @Override
  void move(double[] q, double[] p, double weight, double[] g, int from, int to) {
    int rest = from;
    if (VectorModule.Wide.USABLE) {
      rest = to - (to - from) % VectorShears.LANES;
      VectorMatrices.move(q, p, weight, g, entries, from, rest);
    }
    if (rest < to) {
      movePlainly(q, p, weight, g, rest, to);
    }
  }

  void movePlainly(double[] q, double[] p, double weight, double[] g, int from, int to) {
    double[] qq = entries[0];
    double[] qp = entries[1];
    double[] pq = entries[2];
    double[] pp = entries[3];
    for (int k = from; k < to; k++) {
      double position = q[k];
      double kicked = p[k] + weight * g[k];
      q[k] = position + (qq[k] * position + qp[k] * kicked);
      p[k] = kicked + (pq[k] * position + pp[k] * kicked);
    }
  }
}
