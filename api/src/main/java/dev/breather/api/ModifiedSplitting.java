package dev.breather.api;

import java.util.OptionalInt;

/**
 * A {@link Splitting} whose kicks use something else than the plain force, such as a filtered one,
 * or one that is corrected by its derivative.
 */
public abstract class ModifiedSplitting extends Splitting {
  /** What the kicks of one run add to p, before their weights. */
  @FunctionalInterface
  public interface Kick {
    /**
     * Writes the modified force to {@code out}, with one call of {@link Oscillators#force}. It
     * keeps nothing from one call to the next.
     *
     * @param index the place in the list of kicks. Where a step both begins and ends with a kick,
     *     the two are merged, so they must use the same force
     */
    void force(int index, double[] q, double t, double[] out);
  }

  /** Defines a method by its weights, as for {@link Splitting}. */
  protected ModifiedSplitting(String name, int order, double[] flows, double[] kicks) {
    super(name, order, flows, kicks);
  }

  /** Makes the kick for one run, with its tables and buffers. */
  protected abstract Kick kick(Oscillators system);

  @Override
  final Kick kickFor(Oscillators system) {
    return kick(system);
  }

  /**
   * It refuses damping, since a kick may be built on the undamped rotation. A method may override
   * this to accept constant damping, but not varying damping, which a {@link Kick} cannot see.
   */
  @Override
  public OptionalInt orderWith(Damping damping) {
    return damping == Damping.NONE ? OptionalInt.of(order()) : OptionalInt.empty();
  }

  @Override
  final DampedSplittingStepper.Kicks dampedKickFor(Oscillators system) {
    if (system.damping() == Damping.VARYING) {
      throw new UnsupportedOperationException("a modified splitting cannot take varying damping");
    }
    return super.dampedKickFor(system);
  }

  /** A modified force is derived for one damping of all modes. */
  @Override
  public boolean meets(Demand demand) {
    return false;
  }
}
