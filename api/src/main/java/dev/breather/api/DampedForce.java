package dev.breather.api;

/**
 * The force with the damping in it, g(q, t) − γ(x, t)·p. It holds all of the damping, so a method
 * that also uses a {@link Flow} needs it only if that is {@link Damping#VARYING}. Nothing here
 * allocates after the first steps. Breather implements it.
 */
public interface DampedForce {
  /** Takes the force at this state, which is left as it is. It counts as a force evaluation. */
  void evaluate(double[] q, double[] p, double t);

  /**
   * Writes φ₁(−γh)·(g − γp) for the state last evaluated, with a duration h of either sign. Adding
   * h times this to p is the exact kick, which solves p′ = g − γp while q and t stand still.
   */
  void writeMean(double duration, double[] out);

  /** Writes g − γp to {@code out}. It counts as a force evaluation. */
  default void write(double[] q, double[] p, double t, double[] out) {
    evaluate(q, p, t);
    writeMean(0, out);
  }
}
