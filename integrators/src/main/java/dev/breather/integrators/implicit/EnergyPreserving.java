package dev.breather.integrators.implicit;

import dev.breather.api.Flow;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import dev.breather.integrators.NamedMethod;
import java.util.Arrays;

/**
 * The discrete gradient methods, which differ only in their linear step. Both write it as shears,
 * so that rounded coefficients do not make the energy drift.
 */
public final class EnergyPreserving {
  private EnergyPreserving() {}

  private abstract static class Method extends NamedMethod {
    /** Two to start, and five in each of about six iterations. */
    private static final int EVALUATIONS = 32;

    Method(String name, String description, String citation) {
      super(name, /* order= */ 2, EVALUATIONS, description, citation);
    }

    abstract GradientStepper.LinearStep linearStep(Oscillators system);

    @Override
    public boolean hasVariableCost() {
      return true;
    }

    @Override
    public boolean isSymmetric() {
      return true;
    }

    @Override
    public boolean conservesEnergy() {
      return true;
    }

    @Override
    public Stepper stepper(Oscillators system) {
      return new GradientStepper(system, linearStep(system));
    }
  }

  /** The exact solution for a constant force: half a flow, the kick τ sinc(τω/2) g, half a flow. */
  public static final class ExponentialAvf extends Method {
    public ExponentialAvf() {
      super(
          "exponential-avf",
          "exponential average vector field method; implicit, keeps the energy",
          "Li and Wu 2016");
    }

    @Override
    public boolean isExactWhenLinear() {
      return true;
    }

    @Override
    public int exactPolynomialDegree() {
      return 0;
    }

    @Override
    GradientStepper.LinearStep linearStep(Oscillators system) {
      double step = system.step();
      Flow half = system.flow(step / 2);
      double[] gain =
          Arrays.stream(system.omega())
              .map(w -> w == 0 ? step : 2 * StrictMath.sin(step / 2 * w) / w)
              .toArray();
      return (q, p, g) -> {
        half.apply(q, p);
        for (int k = 0; k < p.length; k++) {
          p[k] += gain[k] * g[k];
        }
        half.apply(q, p);
      };
    }
  }

  /** The trapezoidal rule, Δq = τp̄ and Δp = τ(g − ω²q̄), solved for each mode. */
  public static final class CrankNicolson extends Method {
    public CrankNicolson() {
      super(
          "crank-nicolson",
          "Crank-Nicolson with a discrete gradient; implicit, keeps the energy",
          "");
    }

    @Override
    GradientStepper.LinearStep linearStep(Oscillators system) {
      double step = system.step();
      double[] omegaSquared = Arrays.stream(system.omega()).map(w -> w * w).toArray();
      double[] gain =
          Arrays.stream(omegaSquared).map(w2 -> step / (1 + step * step * w2 / 4)).toArray();
      return (q, p, g) -> {
        for (int k = 0; k < p.length; k++) {
          double halfway = q[k] + step / 2 * p[k];
          p[k] += gain[k] * (g[k] - omegaSquared[k] * halfway);
          q[k] = halfway + step / 2 * p[k];
        }
      };
    }
  }
}
