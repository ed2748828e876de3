package dev.breather.plugins.doublesine;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.api.Setup;
import java.util.List;

/** Sine-Gordon with a second harmonic, as in long Josephson junctions and spin chains. */
public final class DoubleSineGordon implements Equation {
  @Override
  public String name() {
    return "double-sine-gordon";
  }

  @Override
  public String description() {
    return "u_tt - Lap u + (sin(epsilon u) + eta sin(2 epsilon u))/epsilon = 0";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("epsilon", "strength of the nonlinearity").positive().withDefault(1),
        Parameter.of("eta", "weight of the second harmonic").withDefault(0.25));
  }

  @Override
  public Model model(Setup setup) {
    return new TwoSines(setup.parameter("epsilon"), setup.parameter("eta"));
  }

  private record TwoSines(double epsilon, double eta) implements Model {
    /** The linear part of both sines goes into the exact flow, as far as it restores. */
    @Override
    public double frequencySquared(double eigenvalue) {
      return Math.max(0, 1 + 2 * eta) + eigenvalue;
    }

    @Override
    public void force(double[] u, int from, int to, double t) {
      double massSquared = frequencySquared(0);
      for (int j = from; j < to; j++) {
        double x = epsilon * u[j];
        u[j] = massSquared * u[j] - (Math.sin(x) + eta * Math.sin(2 * x)) / epsilon;
      }
    }

    @Override
    public boolean hasDerivative() {
      return true;
    }

    @Override
    public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
      // m² − cos x − 2η cos 2x, with 1 − cos x as 2 sin²(x/2), which does not cancel.
      double atZero = frequencySquared(0) - (1 + 2 * eta);
      for (int j = from; j < to; j++) {
        double half = Math.sin(epsilon * u[j] / 2);
        double whole = Math.sin(epsilon * u[j]);
        v[j] *= atZero + 2 * half * half + 4 * eta * whole * whole;
      }
    }

    @Override
    public boolean hasPotential() {
      return true;
    }

    @Override
    public void potential(double[] u, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        double half = Math.sin(epsilon * u[j] / 2) / epsilon;
        double whole = Math.sin(epsilon * u[j]) / epsilon;
        u[j] = 2 * half * half + eta * whole * whole;
      }
    }

    @Override
    public boolean isHomogeneous() {
      return true;
    }

    @Override
    public boolean isAutonomous() {
      return true;
    }
  }
}
