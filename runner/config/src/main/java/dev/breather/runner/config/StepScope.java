package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Loaded;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What the formula of the step may read: the parameters, and the cost of a step of the cell's
 * integrator. With it, one sweep gives every method the same work.
 */
record StepScope(Scope outer, Supplier<Loaded<Integrator>> integrator) implements Scope.Within {
  private static final String COST = "cost";

  @Override
  public Set<String> parameterNames() {
    Set<String> names = new LinkedHashSet<>(outer.parameterNames());
    if (names.stream().noneMatch(COST::equalsIgnoreCase)) {
      names.add(COST);
    }
    return names;
  }

  @Override
  public double parameter(String name) {
    if (outer.parameterNames().contains(name)) {
      return outer.parameter(name);
    }
    Integrator method = integrator.get().provider();
    return method.evaluationsPerStep() + method.derivativesPerStep();
  }
}
