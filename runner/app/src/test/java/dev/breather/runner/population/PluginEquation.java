package dev.breather.runner.population;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;

/** An equation as the simplest plugin gives it: a force, and no word on what that depends on. */
record PluginEquation(String force, int dimensions) implements Equation {
  static final String NAME = "population-plugin";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Model model(Setup setup) {
    Expression.Term term = Expression.parse(force);
    return (u, from, to, t) -> {
      double[] arguments = {0, 0, t, 0};
      for (int j = from; j < to; j++) {
        for (int axis = 0; axis < dimensions; axis++) {
          arguments[axis] = setup.coordinate(axis, j);
        }
        arguments[3] = u[j];
        u[j] -= term.at(arguments);
      }
    };
  }
}
