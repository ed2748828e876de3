package dev.breather.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The service for time integrators. {@code breather plugin check} tests each claim made here. */
public interface Integrator extends Provider {
  /** The order of the global error on a smooth nonlinear problem. */
  int order();

  /** The calls of {@link Oscillators#force} in each step of a long run. */
  int evaluationsPerStep();

  /** Makes the stepper for one run. The system holds the initial state. */
  Stepper stepper(Oscillators system);

  /** Whether a step with −τ undoes a step with τ. */
  default boolean isSymmetric() {
    return false;
  }

  /** Whether the method is exact for any step when g = 0. */
  default boolean isExactWhenLinear() {
    return false;
  }

  /** The bound under which step · max ω must stay for the method to be stable when g = 0. */
  default double stabilityLimit() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * The numbers that a config may give in brackets, as in {@code saba(stages=3)}. Each has a
   * default.
   */
  default List<Parameter> options() {
    return List.of();
  }

  /**
   * The member of this family with these values, one for each of {@link #options()}. Its order,
   * cost and other claims may differ from those of this one, which stands for the defaults.
   *
   * @throws IllegalArgumentException if the values do not go together; users see the message
   */
  default Integrator withOptions(Map<String, Double> values) {
    return this;
  }

  /** The calls of {@link Oscillators#derivative} in each step of a long run. */
  default int derivativesPerStep() {
    return 0;
  }

  /**
   * Whether the cost of a step depends on the solution, as in an implicit or adaptive method.
   * {@link #evaluationsPerStep()} is then a typical value.
   */
  default boolean hasVariableCost() {
    return false;
  }

  /**
   * Whether it calls {@link GridView#potential}. It is then refused for an equation without one.
   */
  default boolean needsPotential() {
    return false;
  }

  /**
   * Whether it is right only for a force that does not depend on time. It is then refused for a
   * model that is not {@link Model#isAutonomous() autonomous}.
   */
  default boolean needsAutonomousForce() {
    return false;
  }

  /** Whether it keeps the energy to rounding, for any force that does not depend on time. */
  default boolean conservesEnergy() {
    return false;
  }

  /**
   * The highest degree of a force g(t), polynomial in t, for which every step is exact; −1 if none.
   */
  default int exactPolynomialDegree() {
    return -1;
  }

  /**
   * Whether its error goes to 0 with the step. A method of averaging leaves an error of its own,
   * and so can neither meet a tolerance nor be a reference.
   */
  default boolean converges() {
    return true;
  }

  /**
   * The order on an equation with this kind of damping. It is empty, and Breather refuses the
   * method there, unless the method says otherwise: one that builds its own rotation from ω would
   * silently solve the undamped equation.
   */
  default OptionalInt orderWith(Damping damping) {
    return damping == Damping.NONE ? OptionalInt.of(order()) : OptionalInt.empty();
  }

  /**
   * Whether it can take such a term, with the order of {@link #orderWith}. Breather refuses it
   * otherwise.
   */
  default boolean meets(Demand demand) {
    return false;
  }

  /**
   * Whether its error at a fixed step stays bounded as the {@link Oscillators#carrier() carrier}
   * grows, for a force that shrinks against it.
   */
  default boolean isUniformlyAccurate() {
    return false;
  }

  /**
   * Why it cannot take a system, in words that follow its name, such as "needs a mass". Breather
   * shows that, and asks for no stepper.
   */
  default Optional<String> refusal(Oscillators system) {
    return Optional.empty();
  }
}
