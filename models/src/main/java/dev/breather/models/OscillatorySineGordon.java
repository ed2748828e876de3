package dev.breather.models;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.api.Setup;
import java.util.List;
import java.util.Map;

/** The sine-Gordon equation read in the slow time s = ε²t. */
public final class OscillatorySineGordon implements Equation {
  @Override
  public String name() {
    return "oscillatory-sine-gordon";
  }

  @Override
  public String description() {
    return "epsilon^4 u_tt - Lap u + sin(epsilon u)/epsilon = 0";
  }

  @Override
  public String statement(Map<String, String> values) {
    return values.get("epsilon") + "^4*u_tt - Lap u + " + SineGordon.sine(values) + " = 0";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SineGordon.EPSILON);
  }

  @Override
  public Model model(Setup setup) {
    double epsilon = setup.parameter("epsilon");
    return new SineGordonModel(epsilon, 1 / (epsilon * epsilon));
  }
}
