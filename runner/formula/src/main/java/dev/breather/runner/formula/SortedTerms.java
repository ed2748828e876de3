package dev.breather.runner.formula;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One field's equation, as M u_tt + (Γ + damping + friction) u_t + K u + N force + others + inRate
 * = 0.
 *
 * @param damping a formula in the position and the time
 * @param friction one that reads atoms too, but no rates
 * @param force a formula in the fields themselves
 * @param others what reads derivatives in space or nonlocal terms
 * @param inRate what else reads the rates
 * @param tension by axis, the whole factor of minus the second derivative
 * @param flow the terms of the exact flow, for people to read; {@code kick} has the rest
 */
public record SortedTerms(
    Modes modes,
    Formula damping,
    Formula friction,
    Formula force,
    Formula others,
    Formula inRate,
    List<Formula> tension,
    String flow,
    String kick) {
  /** M, Γ, K and N. */
  public record Modes(
      Multiplier inertia, Multiplier friction, Multiplier stiffness, Multiplier onForce) {
    /** K = 0 stands for the speed or the dispersion. */
    public static final Modes PLAIN =
        new Modes(Multiplier.ONE, Multiplier.ZERO, Multiplier.ZERO, Multiplier.ONE);

    public boolean scalesForce() {
      return !inertia.equals(Multiplier.ONE) || !onForce.equals(Multiplier.ONE);
    }

    public int order() {
      return Stream.of(inertia, friction, stiffness, onForce)
          .mapToInt(Multiplier::order)
          .max()
          .orElseThrow();
    }

    public String canonical() {
      return Stream.of(inertia, friction, stiffness, onForce)
          .map(Multiplier::canonical)
          .collect(Collectors.joining("; "));
    }
  }
}
