package dev.breather.api;

import java.util.Arrays;
import java.util.Optional;

/**
 * Functions for the complex amplitudes z = q − ip/ω, for which z′ = iωz − ig/ω and q = Re z. Every
 * ω must be above 0.
 */
public final class Envelope {
  private Envelope() {}

  /** The {@link Integrator#refusal} of a method that needs such amplitudes. */
  public static Optional<String> refusal(Oscillators system) {
    return system.carrier() > 0 && Arrays.stream(system.omega()).allMatch(omega -> omega > 0)
        ? Optional.empty()
        : Optional.of("needs every wave to have a frequency above 0; give a mass above 0");
  }

  /** Writes the z of a state. */
  public static void of(double[] q, double[] p, double[] omega, double[] real, double[] imaginary) {
    for (int k = 0; k < q.length; k++) {
      real[k] = q[k];
      imaginary[k] = -p[k] / omega[k];
    }
  }

  /** Writes the state of a z. */
  public static void toState(
      double[] real, double[] imaginary, double[] omega, double[] q, double[] p) {
    for (int k = 0; k < q.length; k++) {
      q[k] = real[k];
      p[k] = -omega[k] * imaginary[k];
    }
  }

  /** Multiplies each z by exp(i·angle), in place. */
  public static void turn(double[] real, double[] imaginary, double angle) {
    double cosine = StrictMath.cos(angle);
    double sine = StrictMath.sin(angle);
    for (int k = 0; k < real.length; k++) {
      double before = real[k];
      real[k] = cosine * before - sine * imaginary[k];
      imaginary[k] = sine * before + cosine * imaginary[k];
    }
  }
}
