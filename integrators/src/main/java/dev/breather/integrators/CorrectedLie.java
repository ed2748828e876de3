package dev.breather.integrators;

import dev.breather.api.Combinations;
import dev.breather.api.Flow;
import dev.breather.api.Oscillators;
import dev.breather.api.Phi;
import dev.breather.api.Stepper;

/**
 * A low-regularity method: U⁺ = exp(τL)(U + τF + τ²φ₂(−2τL)H), with U = (q, p), F = (0, g) and H =
 * (−g, g′p + ∂g/∂t). Since L² = −ω², φ₂(−2τL) = Re φ₂(2iτω) − 2τ Re φ₃(2iτω)·L.
 */
public final class CorrectedLie extends NamedMethod {
  public CorrectedLie() {
    super(
        "corrected-lie",
        /* order= */ 2,
        /* evaluations= */ 1,
        "Lie splitting with a correction for rough data",
        "Li, Schratz and Zivcovich 2023");
  }

  @Override
  public int derivativesPerStep() {
    return 1;
  }

  @Override
  public boolean isExactWhenLinear() {
    return true;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    double step = system.step();
    double[] omega = system.omega();
    double[][] toPosition = new double[2][omega.length];
    double[][] toVelocity = new double[2][omega.length];
    for (int k = 0; k < omega.length; k++) {
      double even = step * step * Phi.real(2, 2 * step * omega[k]);
      double odd = -2 * step * step * step * Phi.real(3, 2 * step * omega[k]);
      toPosition[0][k] = -even;
      toPosition[1][k] = odd;
      toVelocity[0][k] = step + odd * omega[k] * omega[k];
      toVelocity[1][k] = even;
    }
    double[][] forceAndRate = new double[2][omega.length];
    Flow flow = system.flow(step);
    return (first, count) -> {
      double[] q = system.q();
      double[] p = system.p();
      for (long n = first; n < first + count; n++) {
        system.force(q, system.time(n), forceAndRate[0]);
        system.derivative(q, p, system.time(n), 1, forceAndRate[1]);
        Combinations.add(q, toPosition, forceAndRate);
        Combinations.add(p, toVelocity, forceAndRate);
        flow.apply(q, p);
      }
    };
  }
}
