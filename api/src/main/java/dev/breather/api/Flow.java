package dev.breather.api;

/**
 * The exact linear motion over a fixed time h: {@code q ← q cos ωh + (p/ω) sin ωh} and {@code p ← p
 * cos ωh − ωq sin ωh}. It is right for ω = 0, and does not drift. With {@link Damping#CONSTANT
 * constant damping} it solves q″ + γq′ + ω²q = 0 instead. Breather implements it.
 */
public interface Flow {
  /** Moves (q, p) in place. */
  void apply(double[] q, double[] p);

  /** Adds {@code weight · g} to p and then moves (q, p), in one pass. */
  void kickAndApply(double[] q, double[] p, double weight, double[] g);
}
