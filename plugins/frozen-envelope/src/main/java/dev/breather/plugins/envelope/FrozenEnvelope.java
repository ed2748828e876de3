package dev.breather.plugins.envelope;

import dev.breather.api.Envelope;
import dev.breather.api.Flow;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Phi;
import dev.breather.api.Stepper;
import java.util.Optional;

/**
 * After Baumstark, Faou and Schratz (2018): over a step the envelope stands still, and each
 * harmonic of the force is integrated exactly.
 */
public final class FrozenEnvelope implements Integrator {
  @Override
  public String name() {
    return "frozen-envelope";
  }

  @Override
  public int order() {
    return 1;
  }

  /** Eight phases tell the harmonics of a cubic force apart. */
  @Override
  public int evaluationsPerStep() {
    return 8;
  }

  @Override
  public boolean isUniformlyAccurate() {
    return true;
  }

  @Override
  public Optional<String> refusal(Oscillators system) {
    return Envelope.refusal(system);
  }

  @Override
  public Stepper stepper(Oscillators system) {
    double[] omega = system.omega();
    double[][] z = new double[2][system.size()];
    double[] g = new double[system.size()];
    double[][] weights = new double[8][2];
    for (int j = 0; j < 8; j++) {
      for (int m = -3; m <= 4; m++) {
        double angle = (m - 1) * system.carrier() * system.step();
        double[][] phi = {{Phi.real(1, angle)}, {Phi.imaginary(1, angle)}};
        Envelope.turn(phi[0], phi[1], -m * j * Math.PI / 4);
        weights[j][0] += system.step() / 8 * phi[0][0];
        weights[j][1] += system.step() / 8 * phi[1][0];
      }
    }
    Flow flow = system.flow(system.step());
    return (first, count) -> {
      for (long n = first; n < first + count; n++) {
        Envelope.of(system.q(), system.p(), omega, z[0], z[1]);
        for (double[] weight : weights) {
          system.force(z[0], system.time(n), g);
          for (int k = 0; k < g.length; k++) {
            system.q()[k] += weight[1] * g[k] / omega[k];
            system.p()[k] += weight[0] * g[k];
          }
          Envelope.turn(z[0], z[1], Math.PI / 4);
        }
        flow.apply(system.q(), system.p());
      }
    };
  }
}
