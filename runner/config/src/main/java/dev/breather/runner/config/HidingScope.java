package dev.breather.runner.config;

import dev.breather.runner.formula.Scope;
import java.util.LinkedHashSet;
import java.util.Set;

/** The parameters without the one whose name a key needs for a variable, as dispersion needs k. */
record HidingScope(Scope outer, String hidden) implements Scope.Within {
  /** Says so if the value spells the name, and a parameter has it. */
  static Scope of(Scope parameters, String variable, Value value, String meaning) {
    if (parameters.parameterNames().contains(variable) && value.text().contains(variable)) {
      parameters.remark(
          "in %s, %s is %s, and not the parameter of that name"
              .formatted(value.key(), variable, meaning));
    }
    return new HidingScope(parameters, variable);
  }

  @Override
  public Set<String> parameterNames() {
    Set<String> names = new LinkedHashSet<>(outer.parameterNames());
    names.remove(hidden);
    return names;
  }
}
