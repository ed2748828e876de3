package dev.breather.plugins.lie;

import dev.breather.api.Flow;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Phi;
import dev.breather.api.Stepper;
import java.util.Arrays;

/** U⁺ = exp(τL)(U + τF + τ²φ₂(−2τL)H), with F = (0, g) and H = (−g, g′p + ∂g/∂t). */
public final class CorrectedLie implements Integrator {
  @Override
  public String name() {
    return "corrected-lie-plugin";
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public int evaluationsPerStep() {
    return 1;
  }

  @Override
  public int derivativesPerStep() {
    return 1;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    double h = system.step();
    double[] q = system.q();
    double[] p = system.p();
    double[] omega = system.omega();
    // τ²φ₂(−2τL) = even + odd·L, where L(q, p) = (p, −ω²q).
    double[] even = Arrays.stream(omega).map(w -> h * h * Phi.real(2, 2 * h * w)).toArray();
    double[] odd = Arrays.stream(omega).map(w -> -2 * h * h * h * Phi.real(3, 2 * h * w)).toArray();
    double[] g = new double[q.length];
    double[] rate = new double[q.length];
    Flow flow = system.flow(h);
    return (first, count) -> {
      for (long n = first; n < first + count; n++) {
        system.force(q, system.time(n), g);
        system.derivative(q, p, system.time(n), 1, rate);
        for (int k = 0; k < q.length; k++) {
          q[k] = q[k] - even[k] * g[k] + odd[k] * rate[k];
          p[k] = p[k] + (h + odd[k] * omega[k] * omega[k]) * g[k] + even[k] * rate[k];
        }
        flow.apply(q, p);
      }
    };
  }
}
