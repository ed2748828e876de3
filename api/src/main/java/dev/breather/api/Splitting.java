package dev.breather.api;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * An integrator that alternates exact flows with kicks {@code p ← p + h g(q, t)}, given by the
 * fractions of the step that each takes. The longer list goes first, and the kick on a tie. Where a
 * step ends as the next begins, the two stages are merged.
 */
public class Splitting implements Integrator {
  private static final double SUM_TOLERANCE = 1e-12;

  private final String name;
  private final int order;
  private final double[] flows;
  private final double[] kicks;

  /**
   * Defines a method by its weights.
   *
   * @throws IllegalArgumentException unless the lists can alternate and each sums to one
   */
  public Splitting(String name, int order, double[] flows, double[] kicks) {
    if (Math.abs(flows.length - kicks.length) > 1) {
      throw new IllegalArgumentException(
          flows.length + " flows and " + kicks.length + " kicks cannot alternate");
    }
    requireUnitSum("flow", flows);
    requireUnitSum("kick", kicks);
    this.name = name;
    this.order = order;
    this.flows = flows.clone();
    this.kicks = kicks.clone();
  }

  /** Completes a symmetric list of weights that sum to one, from those before its middle. */
  public static double[] palindrome(int length, double... head) {
    double[] weights = new double[length];
    Arrays.fill(weights, (1 - 2 * Arrays.stream(head).sum()) / (length - 2 * head.length));
    for (int i = 0; i < head.length; i++) {
      weights[i] = head[i];
      weights[length - 1 - i] = head[i];
    }
    return weights;
  }

  private static void requireUnitSum(String kind, double[] weights) {
    double sum = Arrays.stream(weights).sum();
    if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
      throw new IllegalArgumentException("the " + kind + " weights sum to " + sum + ", not to 1");
    }
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int order() {
    return order;
  }

  @Override
  public final int evaluationsPerStep() {
    return Math.min(flows.length, kicks.length);
  }

  @Override
  public final boolean isSymmetric() {
    return flows.length != kicks.length && isPalindrome(flows) && isPalindrome(kicks);
  }

  private static boolean isPalindrome(double[] weights) {
    return IntStream.range(0, weights.length)
        .allMatch(i -> weights[i] == weights[weights.length - 1 - i]);
  }

  @Override
  public final boolean isExactWhenLinear() {
    return true;
  }

  @Override
  public final Stepper stepper(Oscillators system) {
    return system.damping() == Damping.NONE
        ? new SplittingStepper(system, flows, kicks, kickFor(system))
        : new DampedSplittingStepper(system, flows, kicks, dampedKickFor(system));
  }

  /**
   * Constant damping is in the flow, and costs no order. Varying damping makes the kick depend on
   * p, which Nyström methods exclude. The order is then the one that the weights have for any two
   * parts.
   */
  @Override
  public OptionalInt orderWith(Damping damping) {
    return OptionalInt.of(
        damping == Damping.VARYING ? SplittingOrder.general(flows, kicks, order) : order);
  }

  DampedSplittingStepper.Kicks dampedKickFor(Oscillators system) {
    return system.damping() == Damping.VARYING
        ? new DampedSplittingStepper.ExactKicks(system)
        : new DampedSplittingStepper.PlainKicks(system, kickFor(system));
  }

  ModifiedSplitting.Kick kickFor(Oscillators system) {
    return (index, q, t, out) -> system.force(q, t, out);
  }

  @Override
  public boolean meets(Demand demand) {
    return demand == Demand.DAMPING_BY_MODE;
  }
}
