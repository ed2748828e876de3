package dev.breather.integrators;

import static dev.breather.integrators.Tableau.row;
import static dev.breather.integrators.Weight.NONE;
import static dev.breather.integrators.Weight.phi;

import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import java.util.List;

/** The exponential Runge-Kutta methods: each is a tableau for {@link TableauStepper}. */
public final class Tableaux {
  private static final Weight HALF_STEP = phi(0.5, 1, 0.5);
  private static final Weight MIDDLE = phi(2, 2, 1).plus(-4, 3, 1);
  private static final List<Weight> FOURTH_ORDER =
      List.of(
          phi(1, 1, 1).plus(-3, 2, 1).plus(4, 3, 1), MIDDLE, MIDDLE, phi(4, 3, 1).plus(-1, 2, 1));

  private Tableaux() {}

  private static class Exponential implements Integrator {
    private final String name;
    private final int order;
    private final String citation;
    private final Tableau tableau;

    Exponential(
        String name, int order, String citation, List<Weight> result, Tableau.Row... stages) {
      this.name = name;
      this.order = order;
      this.citation = citation;
      tableau = new Tableau(List.of(stages), result);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String description() {
      return "exponential Runge-Kutta method";
    }

    @Override
    public String citation() {
      return citation;
    }

    @Override
    public int order() {
      return order;
    }

    @Override
    public int evaluationsPerStep() {
      return tableau.result().size();
    }

    @Override
    public boolean isExactWhenLinear() {
      return true;
    }

    @Override
    public Stepper stepper(Oscillators system) {
      return new TableauStepper(system, tableau);
    }
  }

  /** Holds the force constant over a step. */
  public static final class Euler extends Exponential {
    public Euler() {
      super("exponential-euler", 1, "Cox and Matthews 2002", List.of(phi(1, 1, 1)));
    }
  }

  /** Takes the force as linear over a step. */
  public static final class Etdrk2 extends Exponential {
    public Etdrk2() {
      super(
          "etdrk2",
          2,
          "Cox and Matthews 2002",
          List.of(phi(1, 1, 1).plus(-1, 2, 1), phi(1, 2, 1)),
          row(1, phi(1, 1, 1)));
    }
  }

  /** Usually a little more accurate than {@link CoxMatthews}, at the same cost. */
  public static final class Krogstad extends Exponential {
    public Krogstad() {
      super(
          "etdrk4",
          4,
          "Krogstad 2005",
          FOURTH_ORDER,
          row(0.5, HALF_STEP),
          row(0.5, HALF_STEP.plus(-1, 2, 0.5), phi(1, 2, 0.5)),
          row(1, phi(1, 1, 1).plus(-2, 2, 1), NONE, phi(2, 2, 1)));
    }
  }

  /** Its entry ½φ₁(z/2)(exp(z/2) − 1) is written here as φ₁(z) − φ₁(z/2). */
  public static final class CoxMatthews extends Exponential {
    public CoxMatthews() {
      super(
          "etdrk4-cox-matthews",
          4,
          "Cox and Matthews 2002",
          FOURTH_ORDER,
          row(0.5, HALF_STEP),
          row(0.5, NONE, HALF_STEP),
          row(1, phi(1, 1, 1).plus(-1, 1, 0.5), NONE, phi(1, 1, 0.5)));
    }
  }
}
