package dev.breather.api;

import java.util.Arrays;
import java.util.Map;

/**
 * One run as an integrator sees it: {@code q_k' = p_k, p_k' = −ω_k² q_k + g_k(q, t)}, with a fixed
 * step. Breather implements it.
 */
public interface Oscillators {
  /** The length of every array here. */
  int size();

  /** The positions: the run's own array, which only the stepper changes. */
  double[] q();

  /** The velocities: the run's own array, which only the stepper changes. */
  double[] p();

  /** A new array of the frequencies ω ≥ 0. Some may be exactly 0. */
  double[] omega();

  /** The step τ. */
  double step();

  /** The time after n steps. Take times from here: a running sum gathers rounding errors. */
  double time(long n);

  /** Writes g(q, t) to {@code out}, which must be another array than {@code q}. */
  void force(double[] q, double t, double[] out);

  /** The exact solution for g = 0 over a duration of either sign. Ask once, before stepping. */
  Flow flow(double duration);

  /**
   * Writes g′(q, t)·v + dt·∂g/∂t to {@code out}, which must be another array than q and v. It
   * counts as one force evaluation, or as two where the equation gives no derivative and
   * differences are taken.
   */
  default void derivative(double[] q, double[] v, double t, double dt, double[] out) {
    throw new UnsupportedOperationException("this system has no derivative");
  }

  /**
   * The way to values on the grid, for products, discrete gradients and norms. Ask once, before
   * stepping.
   */
  default GridView grid() {
    throw new UnsupportedOperationException("this system has no grid");
  }

  /**
   * A new flow whose duration can change. Unlike {@link #flow}, it takes no more memory for each
   * new one.
   */
  default AdjustableFlow adjustableFlow() {
    throw new UnsupportedOperationException("this system has no adjustable flow");
  }

  /**
   * The kind of the term −γ·p in p′. Only a method whose {@link Integrator#orderWith} allows it is
   * given a damped system. Constant damping is part of every {@link Flow}, and varying damping of
   * none. Neither is part of {@link #force}.
   */
  default Damping damping() {
    return Damping.NONE;
  }

  /** A new array of the γ that the flows give each oscillator: 0 unless the damping is constant. */
  default double[] flowDamping() {
    if (damping() == Damping.CONSTANT) {
      throw new UnsupportedOperationException("this system does not tell its damping");
    }
    return new double[size()];
  }

  /** A new evaluator of g − γp. Ask once, before stepping. */
  default DampedForce dampedForce() {
    throw new UnsupportedOperationException("this system has no damped force");
  }

  /** The Ω near which all ω lie in a nonrelativistic limit: that of the longest wave. */
  default double carrier() {
    return Arrays.stream(omega()).min().orElse(0);
  }

  /** A new array of ω − Ω, which keeps its digits where Ω is huge. */
  default double[] detuning() {
    double carrier = carrier();
    return Arrays.stream(omega()).map(omega -> omega - carrier).toArray();
  }

  /** A new array of the length |k| of each oscillator's wave vector. */
  default double[] wavenumbers() {
    throw new UnsupportedOperationException("this system has no waves");
  }

  /**
   * The values of the equation's own parameters, such as epsilon. A typed or custom equation has
   * none.
   */
  default Map<String, Double> parameters() {
    return Map.of();
  }
}
