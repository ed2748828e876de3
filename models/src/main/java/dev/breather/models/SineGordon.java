package dev.breather.models;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.api.Setup;
import java.util.List;
import java.util.Map;

/** The sine-Gordon equation with a weak nonlinearity; ε = 1 is the classical equation. */
public final class SineGordon implements Equation {
  static final Parameter EPSILON =
      Parameter.of("epsilon", "strength of the nonlinearity").positive().withDefault(1);

  @Override
  public String name() {
    return "sine-gordon";
  }

  @Override
  public String description() {
    return "u_tt - Lap u + sin(epsilon u)/epsilon = 0";
  }

  @Override
  public String statement(Map<String, String> values) {
    return "u_tt - Lap u + " + sine(values) + " = 0";
  }

  static String sine(Map<String, String> values) {
    String epsilon = values.get("epsilon");
    return "1".equals(epsilon) ? "sin(u)" : "sin(" + epsilon + "*u)/" + epsilon;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(EPSILON);
  }

  @Override
  public Model model(Setup setup) {
    return new SineGordonModel(setup.parameter("epsilon"), 1);
  }
}
