package dev.breather.models;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.api.Setup;
import java.util.List;
import java.util.Map;

/** The Klein-Gordon equation with a weak cubic term. */
public final class CubicKleinGordon implements Equation {
  @Override
  public String name() {
    return "cubic-klein-gordon";
  }

  @Override
  public String description() {
    return "u_tt - Lap u + u + coupling epsilon^2 u^3 = 0";
  }

  @Override
  public String statement(Map<String, String> values) {
    String epsilon = values.get("epsilon");
    return "u_tt - Lap u + u + "
        + values.get("coupling")
        + ("1".equals(epsilon) ? "" : "*" + epsilon + "^2")
        + "*u^3 = 0";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        SineGordon.EPSILON,
        Parameter.of("coupling", "factor of the cubic term; below 0, solutions can blow up")
            .withDefault(1));
  }

  @Override
  public Model model(Setup setup) {
    double epsilon = setup.parameter("epsilon");
    return new Cubic(setup.parameter("coupling") * epsilon * epsilon);
  }

  private record Cubic(double strength) implements Model {
    @Override
    public void force(double[] u, int from, int to, double t) {
      double factor = -strength;
      for (int j = from; j < to; j++) {
        u[j] = factor * u[j] * u[j] * u[j];
      }
    }

    @Override
    public boolean hasDerivative() {
      return true;
    }

    @Override
    public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
      double factor = -3 * strength;
      for (int j = from; j < to; j++) {
        v[j] *= factor * u[j] * u[j];
      }
    }

    @Override
    public boolean hasPotential() {
      return true;
    }

    @Override
    public void potential(double[] u, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        double square = u[j] * u[j];
        u[j] = square * (0.5 + 0.25 * strength * square);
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
