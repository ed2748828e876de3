package dev.breather.runner.analysis;

import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Frequencies;
import dev.breather.runner.simulation.State;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How fast a solution's envelope moves, beside the carrier.
 *
 * @param angle the radians through which the envelope turns in the whole span
 * @param weakness the slope of the force over the square of the carrier
 */
public record SlowScale(double angle, double weakness) {
  static final SlowScale NONE = new SlowScale(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The modes that hold this share of the data may be faster. */
  private static final double WEAK_SHARE = 1e-4;

  /** {@code stiffness} is the frequency that the force adds, in the user's clock. */
  static SlowScale of(Dynamics dynamics, double stiffness) {
    Frequencies frequencies = dynamics.frequencies();
    double carrier = frequencies.carrier();
    if (!(carrier > 0)) {
      return NONE;
    }
    State state = dynamics.initial();
    dynamics.toCoefficients(state);
    // By the binary exponent of the detuning.
    NavigableMap<Integer, Double> squares = new TreeMap<>();
    for (int k = 0; k < state.values().length; k++) {
      double size = Math.hypot(frequencies.omega(k) * state.values()[k], state.rates()[k]);
      squares.merge(
          Math.getExponent(frequencies.detuning(k) / carrier),
          dynamics.mesh().weight(k) * size * size,
          Double::sum);
    }
    double left =
        WEAK_SHARE * WEAK_SHARE * squares.values().stream().mapToDouble(Double::doubleValue).sum();
    while (squares.size() > 1 && squares.lastEntry().getValue() < left) {
      left -= squares.pollLastEntry().getValue();
    }
    double own = carrier * dynamics.clockRate();
    double weakness = Math.pow(stiffness / own, 2);
    return new SlowScale(
        Math.max(
            1,
            dynamics.problem().span()
                * own
                * Math.max(Math.scalb(1.0, squares.lastKey()), weakness)),
        weakness);
  }
}
