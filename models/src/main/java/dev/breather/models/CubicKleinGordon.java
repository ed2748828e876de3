package dev.breather.models;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.api.Setup;
import java.util.List;
import java.util.Map;

/** The Klein-Gordon equation with a weak cubic term. */
public final class CubicKleinGordon implements Equation {
  static final Parameter COUPLING =
      Parameter.of("coupling", "factor of the cubic term; below 0, solutions can blow up")
          .withDefault(1);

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
    return List.of(SineGordon.EPSILON, COUPLING);
  }

  @Override
  public Model model(Setup setup) {
    double epsilon = setup.parameter("epsilon");
    return new CubicModel(setup.parameter("coupling") * epsilon * epsilon, 1, 1, 1);
  }
}
