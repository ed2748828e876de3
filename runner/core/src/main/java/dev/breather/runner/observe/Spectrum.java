package dev.breather.runner.observe;

import dev.breather.api.Axis;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.SmoothView;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Shows a grid that is too coarse, by the top quarter of the wavenumbers on any axis. */
public final class Spectrum {
  private static final double TAIL_STARTS = 0.75;
  private static final int MAX_TABULATED = 1 << 16;

  public static final double MAX_TAIL = 1e-4;

  /** Random data is meant to be rough, so a tail counts only from this multiple of all of it. */
  private static final double ABOVE_NOISE = 10;

  /** Beside this share of the mean or the lift, squared, a wave is rounding. */
  private static final double ROUNDING = 1e-12;

  private final double liftSquared;
  private final double noiseSquared;
  private final Dynamics own;
  private final SmoothView view;
  private final Dynamics dynamics;
  private final Mesh mesh;
  private final BitSet inTail = new BitSet();

  /** The factors of {@link #square}, on a grid that is small enough to be looked at often. */
  private final double[] ofPositions;

  private final double[] ofVelocities;

  public Spectrum(Dynamics own) {
    this.own = own;
    view = new SmoothView(own);
    dynamics = view.dynamics();
    mesh = dynamics.mesh();
    int size = mesh.size();
    ofPositions = new double[size <= MAX_TABULATED ? size : 0];
    ofVelocities = new double[ofPositions.length];
    Arrays.setAll(ofPositions, k -> square(k, 1, 0));
    Arrays.setAll(ofVelocities, k -> square(k, 0, 1));
    for (int axis = 0; axis < mesh.grid().dimensions(); axis++) {
      Axis side = mesh.grid().axis(axis);
      for (int k = 0; side.points() > 1 && !mesh.discretization().isLattice() && k < size; k++) {
        if (mesh.wavenumber(axis, k) * side.spacing() > (TAIL_STARTS + 1e-9) * Math.PI) {
          inTail.set(k);
        }
      }
    }
    liftSquared = Math.pow(own.mesh().lift().size(own.problem().start(), own.problem().end()), 2);
    noiseSquared = dynamics.problem().noise().isEmpty() ? 0 : squaredAmplitude(own.noise());
  }

  private double squaredAmplitude(State state) {
    // Random data is in the space already.
    own.toCoefficients(own.mesh().lift().add(state));
    double[] q = view.coefficients(state.values());
    double[] p = view.coefficients(state.rates());
    return IntStream.range(0, q.length).mapToDouble(k -> square(k, q[k], p[k])).sum();
  }

  private double square(int coefficient, double q, double p) {
    double omega = dynamics.omega(coefficient);
    return mesh.weight(coefficient) * (q * q + (omega == 0 ? 0 : p * p / (omega * omega)));
  }

  /** The share of the tail in the amplitude of the waves, to which a velocity counts as p/ω. */
  public double tail(double[] positions, double[] velocities) {
    double[] q = view.coefficients(positions);
    double[] p = view.coefficients(velocities);
    double tail = 0;
    double waves = ROUNDING * liftSquared;
    for (int k = 0; k < q.length; k++) {
      double square =
          ofPositions.length == 0
              ? square(k, q[k], p[k])
              : ofPositions[k] * q[k] * q[k] + ofVelocities[k] * p[k] * p[k];
      // The mean says nothing of the grid; it only keeps rounding from counting as a wave.
      waves += mesh.eigenvalue(k) == 0 ? ROUNDING * square : square;
      tail += inTail.get(k) ? square : 0;
    }
    return tail <= ABOVE_NOISE * ABOVE_NOISE * noiseSquared ? 0 : Math.sqrt(tail / waves);
  }

  /** The first of some states whose tail is too large, with its time. */
  public Optional<Sample> firstTail(List<State> states) {
    return states.stream()
        .map(state -> new Sample(state.time(), tail(state.copy())))
        .filter(tail -> tail.value() > MAX_TAIL)
        .findFirst();
  }

  /** Overwrites the state. */
  public double tail(State state) {
    own.toCoefficients(state);
    return tail(state.values(), state.rates());
  }
}
