package dev.breather.integrators;

import static dev.breather.api.Weight.NONE;
import static dev.breather.api.Weight.phi;

import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.ExponentialRungeKutta;
import dev.breather.api.Tableau;
import dev.breather.api.Weight;
import java.util.OptionalInt;

/** The exponential Runge-Kutta methods: each is a tableau for {@link ExponentialRungeKutta}. */
public final class Tableaux {
  private static final Weight HALF_STEP = phi(0.5, 1, 0.5);
  private static final Weight FIRST = phi(1, 1, 1).plus(-3, 2, 1).plus(4, 3, 1);
  private static final Weight MIDDLE = phi(2, 2, 1).plus(-4, 3, 1);
  private static final Weight BOTH_MIDDLES = phi(4, 2, 1).plus(-8, 3, 1);
  private static final Weight LAST = phi(4, 3, 1).plus(-1, 2, 1);

  private Tableaux() {}

  private static class Exponential extends ExponentialRungeKutta {
    private final String citation;

    Exponential(String name, int order, String citation, Tableau tableau) {
      super(name, order, tableau);
      this.citation = citation;
    }

    @Override
    public String citation() {
      return citation;
    }

    /** These tableaux have their order for any linear part and any force. */
    @Override
    public OptionalInt orderWith(Damping damping) {
      return OptionalInt.of(order());
    }

    @Override
    public boolean meets(Demand demand) {
      return true;
    }
  }

  /** Holds the force constant over a step. */
  public static final class Euler extends Exponential {
    public Euler() {
      super("exponential-euler", 1, "Cox and Matthews 2002", Tableau.start().result(phi(1, 1, 1)));
    }
  }

  /** Takes the force as linear over a step. */
  public static final class Etdrk2 extends Exponential {
    public Etdrk2() {
      super(
          "etdrk2",
          2,
          "Cox and Matthews 2002",
          Tableau.start().stage(1, phi(1, 1, 1)).result(phi(1, 1, 1).plus(-1, 2, 1), phi(1, 2, 1)));
    }
  }

  /** Kutta's third-order method when z = 0. */
  public static final class Etdrk3 extends Exponential {
    public Etdrk3() {
      super(
          "etdrk3",
          3,
          "Cox and Matthews 2002",
          Tableau.start()
              .stage(0.5, HALF_STEP)
              .stage(1, phi(-1, 1, 1), phi(2, 1, 1))
              .result(FIRST, BOTH_MIDDLES, LAST));
    }
  }

  /** Usually a little more accurate than {@link CoxMatthews}, at the same cost. */
  public static final class Krogstad extends Exponential {
    public Krogstad() {
      super(
          "etdrk4",
          4,
          "Krogstad 2005",
          Tableau.start()
              .stage(0.5, HALF_STEP)
              .stage(0.5, HALF_STEP.plus(-1, 2, 0.5), phi(1, 2, 0.5))
              .stage(1, phi(1, 1, 1).plus(-2, 2, 1), NONE, phi(2, 2, 1))
              .result(FIRST, MIDDLE, MIDDLE, LAST));
    }
  }

  /** Its entry ½φ₁(z/2)(exp(z/2) − 1) is written here as φ₁(z) − φ₁(z/2). */
  public static final class CoxMatthews extends Exponential {
    public CoxMatthews() {
      super(
          "etdrk4-cox-matthews",
          4,
          "Cox and Matthews 2002",
          Tableau.start()
              .stage(0.5, HALF_STEP)
              .stage(0.5, NONE, HALF_STEP)
              .stage(1, phi(1, 1, 1).plus(-1, 1, 0.5), NONE, phi(1, 1, 0.5))
              .result(FIRST, MIDDLE, MIDDLE, LAST));
    }
  }

  /** Its fifth stage makes it meet the stiff order conditions. */
  public static final class HochbruckOstermann extends Exponential {
    private static final Weight A42 = phi(1, 2, 1);
    private static final Weight A52 =
        phi(0.5, 2, 0.5).plus(-1, 3, 1).plus(0.25, 2, 1).plus(-0.5, 3, 0.5);
    private static final Weight A54 = phi(0.25, 2, 0.5).plus(-1, A52);

    public HochbruckOstermann() {
      super(
          "hochbruck-ostermann4",
          4,
          "Hochbruck and Ostermann 2005",
          Tableau.start()
              .stage(0.5, HALF_STEP)
              .stage(0.5, HALF_STEP.plus(-1, 2, 0.5), phi(1, 2, 0.5))
              .stage(1, phi(1, 1, 1).plus(-2, A42), A42, A42)
              .stage(0.5, HALF_STEP.plus(-2, A52).plus(-1, A54), A52, A52, A54)
              .result(FIRST, NONE, NONE, LAST, BOTH_MIDDLES));
    }
  }
}
