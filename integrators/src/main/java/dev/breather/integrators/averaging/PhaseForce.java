package dev.breather.integrators.averaging;

import dev.breather.api.Oscillators;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The harmonics of −i·g(Re V)/ω from those of V(θ), by one force at each phase. */
final class PhaseForce {
  private final Oscillators system;
  private final int phases;
  private final double[] scale;
  private final double[] cosines;
  private final double[] sines;
  private final Harmonics atPhases;
  private final Harmonics packed;
  private final Harmonics spare;

  PhaseForce(Oscillators system, int phases) {
    this.system = system;
    this.phases = phases;
    scale = Arrays.stream(system.omega()).map(omega -> 1 / (omega * phases)).toArray();
    cosines =
        IntStream.range(0, phases)
            .mapToDouble(j -> StrictMath.cos(2 * Math.PI * j / phases))
            .toArray();
    sines =
        IntStream.range(0, phases)
            .mapToDouble(j -> StrictMath.sin(2 * Math.PI * j / phases))
            .toArray();
    atPhases = new Harmonics(phases, system.size());
    packed = new Harmonics(phases, system.size());
    spare = new Harmonics(phases, system.size());
  }

  void write(Harmonics amplitude, double t, Harmonics out) {
    transform(amplitude, 0, 1, atPhases, 0, 1);
    for (int j = 0; j < phases; j++) {
      system.force(atPhases.real[j], t, packed.real[j]);
    }
    // The imaginary parts of packed stay 0.
    transform(packed, 0, 1, atPhases, 0, -1);
    for (int row = 0; row < phases; row++) {
      multiply(1, atPhases.imaginary[row], out.real[row]);
      multiply(-1, atPhases.real[row], out.imaginary[row]);
    }
  }

  private void multiply(double sign, double[] values, double[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = sign * scale[k] * values[k];
    }
  }

  /**
   * A Fourier sum across every stride-th row, by Cooley and Tukey's split at the least prime
   * factor.
   */
  private void transform(Harmonics in, int first, int stride, Harmonics out, int at, int sign) {
    int count = phases / stride;
    if (count == 1) {
      out.set(at, in, first);
      return;
    }
    int radix = 2;
    while (count % radix != 0) {
      radix++;
    }
    int part = count / radix;
    for (int r = 0; r < radix; r++) {
      transform(in, first + r * stride, stride * radix, out, at + r * part, sign);
    }
    for (int j = 0; j < part; j++) {
      if (radix == 2) {
        butterfly(out, at + j, at + part + j, cosines[j * stride], sign * sines[j * stride]);
        continue;
      }
      for (int r = 0; r < radix; r++) {
        spare.set(r, out, at + r * part + j);
      }
      for (int m = j; m < count; m += part) {
        out.set(at + m, spare, 0);
        for (int r = 1; r < radix; r++) {
          int turn = r * m % count * stride;
          out.add(at + m, cosines[turn], sign * sines[turn], spare, r);
        }
      }
    }
  }

  private static void butterfly(Harmonics rows, int even, int odd, double cosine, double sine) {
    double[] a = rows.real[even];
    double[] b = rows.imaginary[even];
    double[] c = rows.real[odd];
    double[] d = rows.imaginary[odd];
    for (int k = 0; k < a.length; k++) {
      double real = cosine * c[k] - sine * d[k];
      double imaginary = cosine * d[k] + sine * c[k];
      c[k] = a[k] - real;
      d[k] = b[k] - imaginary;
      a[k] += real;
      b[k] += imaginary;
    }
  }
}
