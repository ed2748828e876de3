package dev.breather.api;

/**
 * An explicit exponential Runge-Kutta method, given by its {@link Tableau}. With {@link Weight#phi}
 * imported, this is a whole plugin:
 *
 * <pre>{@code
 * public final class Midpoint extends ExponentialRungeKutta {
 *   public Midpoint() {
 *     super("exponential-midpoint", 2,
 *         Tableau.start()
 *             .stage(0.5, phi(0.5, 1, 0.5))
 *             .result(phi(1, 1, 1).plus(-2, 2, 1), phi(2, 2, 1)));
 *   }
 * }
 * }</pre>
 *
 * <p>Its stepper takes both kinds of damping. But a tableau may owe its order to their absence, so
 * a method accepts them only by overriding {@link #orderWith}.
 */
public class ExponentialRungeKutta implements Integrator {
  private final String name;
  private final int order;
  private final Tableau tableau;

  /** Defines a method by its tableau. */
  public ExponentialRungeKutta(String name, int order, Tableau tableau) {
    this.name = name;
    this.order = order;
    this.tableau = tableau;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public String description() {
    return "exponential Runge-Kutta method";
  }

  @Override
  public final int order() {
    return order;
  }

  @Override
  public final int evaluationsPerStep() {
    return tableau.result().size();
  }

  @Override
  public final boolean isExactWhenLinear() {
    return true;
  }

  /** Read from the tableau. Override it to have {@code breather plugin check} test a claim. */
  @Override
  public int exactPolynomialDegree() {
    return tableau.exactPolynomialDegree();
  }

  @Override
  public final Stepper stepper(Oscillators system) {
    return new TableauStepper(system, tableau);
  }
}
