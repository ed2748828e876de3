package dev.breather.runner.plugin;

import dev.breather.api.Equation;
import dev.breather.api.Integrator;
import dev.breather.api.Space;
import java.util.List;

/** Everything that a config can name. */
public record Registry(
    Catalog<Equation> equations, Catalog<Space> spaces, Catalog<Integrator> integrators) {
  /** The providers on the module path or class path. */
  public static Registry installed() {
    Registry registry =
        new Registry(
            new Catalog<>(Equation.class),
            new Catalog<>(Space.class),
            new Catalog<>(Integrator.class));
    registry.catalogs().forEach(Catalog::addInstalled);
    return registry;
  }

  public List<Catalog<?>> catalogs() {
    return List.of(equations, spaces, integrators);
  }
}
