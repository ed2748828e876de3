package dev.breather.integrators.averaging;

import dev.breather.api.Envelope;
import dev.breather.api.Oscillators;
import dev.breather.api.Phi;
import dev.breather.api.Stepper;
import dev.breather.integrators.InterpolatedForce;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes exponential Adams steps of V′ = i(ω − mΩ)V − iĝ/ω for each harmonic m. The state is z =
 * V(t, θ) at θ = Ωt.
 */
final class TwoScaleStepper implements Stepper {
  private final Oscillators system;
  private final int order;
  private final double[] omega;
  private final double carrier;
  private final PhaseForce force;
  private final Preparation preparation;
  private final Harmonics amplitude;
  private final Harmonics next;
  private final Harmonics sum;

  /** φ₀ to φ of the order, at iτ(ω − mΩ). */
  private final Harmonics[] phi;

  /** The force of step n is at n mod the order. */
  private final Harmonics[] ring;

  /** Those of the forces, the oldest first, in a step from the one at {@link #weighted}. */
  private final Harmonics[] weights;

  private final double[][][] derivatives;
  private int weighted = -1;

  TwoScaleStepper(Oscillators system, int order, int phases) {
    this.system = system;
    this.order = order;
    omega = system.omega();
    carrier = system.carrier();
    force = new PhaseForce(system, phases);
    preparation = new Preparation(system, force, phases, order);
    IntFunction<Harmonics[]> some =
        count ->
            Stream.generate(() -> new Harmonics(phases, system.size()))
                .limit(count)
                .toArray(Harmonics[]::new);
    amplitude = some.apply(1)[0];
    next = some.apply(1)[0];
    sum = new Harmonics(1, system.size());
    phi = some.apply(order + 1);
    ring = some.apply(order);
    weights = some.apply(order);
    derivatives =
        IntStream.range(0, order)
            .mapToObj(from -> InterpolatedForce.derivatives(order, j -> j - from))
            .toArray(double[][][]::new);
    double[] detuning = system.detuning();
    for (int row = 0; row < phases; row++) {
      for (int k = 0; k < omega.length; k++) {
        tabulate(row, k, system.step() * (detuning[k] - (amplitude.harmonic(row) - 1) * carrier));
      }
    }
  }

  /** Beyond a few radians, φₘ₊₁ = (φₘ − 1/m!)/z loses nothing and is far quicker. */
  private void tabulate(int row, int k, double angle) {
    double inverse = 1;
    for (int m = 0; m <= order; m++) {
      boolean recurs = m > 0 && Math.abs(angle) > order;
      phi[m].real[row][k] = recurs ? phi[m - 1].imaginary[row][k] / angle : Phi.real(m, angle);
      phi[m].imaginary[row][k] =
          recurs ? (inverse - phi[m - 1].real[row][k]) / angle : Phi.imaginary(m, angle);
      inverse /= Math.max(1, m);
    }
  }

  @Override
  public void advance(long first, int count) {
    for (long n = first; n < first + count; n++) {
      if (n == 0) {
        open();
      } else if (n >= order) {
        force.write(amplitude, system.time(n), ring[(int) (n % order)]);
      }
      step(n);
    }
    double angle = carrier * (system.step() * (double) (first + count));
    double cosine = StrictMath.cos(angle);
    double sine = StrictMath.sin(angle);
    // Multiples of the angle would each be rounded in their own way, so this takes powers.
    double real = 1;
    double imaginary = 0;
    sum.set(0, amplitude, 0);
    for (int m = 1; 2 * m <= amplitude.rows(); m++) {
      double before = real;
      real = cosine * before - sine * imaginary;
      imaginary = sine * before + cosine * imaginary;
      sum.add(0, real, imaginary, amplitude, m);
      if (2 * m < amplitude.rows()) {
        sum.add(0, real, -imaginary, amplitude, amplitude.rows() - m);
      }
    }
    Envelope.toState(sum.real[0], sum.imaginary[0], omega, system.q(), system.p());
  }

  /** Finds the first forces by collocation. Each sweep gains an order. */
  private void open() {
    preparation.write(omega, system.time(0), amplitude);
    force.write(amplitude, system.time(0), ring[0]);
    Harmonics start = preparation.spare();
    start.set(amplitude);
    for (int n = 1; n < order; n++) {
      ring[n].set(ring[0]);
    }
    for (int sweep = 0; sweep <= order && order > 1; sweep++) {
      for (int n = 1; n < order; n++) {
        step(n - 1);
        force.write(amplitude, system.time(n), ring[n]);
      }
      amplitude.set(start);
    }
  }

  private void step(long n) {
    int from = (int) Math.min(n, order - 1);
    if (weighted != from) {
      weigh(from);
    }
    for (int row = 0; row < amplitude.rows(); row++) {
      next.clear(row);
      for (int j = 0; j < order; j++) {
        next.addProduct(row, weights[j], ring[(int) ((n - from + j) % order)]);
      }
      next.addProduct(row, phi[0], amplitude);
      amplitude.set(row, next, row);
    }
  }

  private void weigh(int from) {
    weighted = from;
    for (int j = 0; j < order; j++) {
      for (int row = 0; row < amplitude.rows(); row++) {
        weights[j].clear(row);
        for (int m = 0; m < order; m++) {
          weights[j].add(row, system.step() * derivatives[from][j][m], 0, phi[m + 1], row);
        }
      }
    }
  }

  @Override
  public List<double[]> history() {
    return Stream.concat(Stream.of(amplitude), Arrays.stream(ring))
        .flatMap(Harmonics::arrays)
        .toList();
  }
}
