package dev.breather.models;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.api.Setup;
import java.util.List;
import java.util.Map;

/**
 * The cubic Klein-Gordon equation with the speed of light 1/ε. In the fast time s = t/ε² it reads
 * u_ss − ε²Δu + u + λε²u³ = 0, so norms take the velocity u_s = ε²u_t. The energy in that time is
 * ε² times the usual ½∫ ε²u_t² + |∇u|² + u²/ε² + λu⁴/2.
 */
public final class NonrelativisticKleinGordon implements Equation {
  @Override
  public String name() {
    return "nonrelativistic-klein-gordon";
  }

  @Override
  public String description() {
    return "epsilon^2 u_tt - Lap u + u/epsilon^2 + coupling u^3 = 0";
  }

  @Override
  public String statement(Map<String, String> values) {
    return "%1$s^2*u_tt - Lap u + u/%1$s^2 + %2$s*u^3 = 0"
        .formatted(values.get("epsilon"), values.get("coupling"));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("epsilon", "1 over the speed of light").positive().withDefault(1),
        CubicKleinGordon.COUPLING);
  }

  @Override
  public Model model(Setup setup) {
    double square = setup.parameter("epsilon") * setup.parameter("epsilon");
    return new CubicModel(setup.parameter("coupling") * square, square, 1 / square, 1 / square);
  }
}
