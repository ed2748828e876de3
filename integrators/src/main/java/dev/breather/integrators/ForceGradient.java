package dev.breather.integrators;

import dev.breather.api.Damping;
import dev.breather.api.ModifiedSplitting;
import dev.breather.api.Oscillators;
import java.util.OptionalInt;

/**
 * Chin's method 4A: kicks with Simpson's weights, of which the middle one uses g + (τ²/24) g′g. It
 * has order 4 with no step backwards.
 */
public final class ForceGradient extends ModifiedSplitting {
  private static final int MIDDLE = 1;

  public ForceGradient() {
    super("force-gradient4", 4, palindrome(2), palindrome(3, 1.0 / 6));
  }

  @Override
  public String description() {
    return "splitting with the force's derivative, and only forward steps";
  }

  @Override
  public String citation() {
    return "Chin 1997";
  }

  @Override
  public int derivativesPerStep() {
    return 1;
  }

  /** Constant damping leaves the commutator that g′g cancels as it is. */
  @Override
  public OptionalInt orderWith(Damping damping) {
    return damping == Damping.VARYING ? OptionalInt.empty() : OptionalInt.of(order());
  }

  @Override
  protected Kick kick(Oscillators system) {
    double weight = system.step() * system.step() / 24;
    double[] gradient = new double[system.size()];
    return (index, q, t, out) -> {
      system.force(q, t, out);
      if (index == MIDDLE) {
        system.derivative(q, out, t, 0, gradient);
        Vectors.add(out, weight, gradient);
      }
    };
  }
}
