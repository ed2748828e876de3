package dev.breather.runner.simulation;

import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Workers;
import dev.breather.runner.plugin.Registry;

/** The loaded plugins and the threads that a simulation may use. */
public record Environment(Registry registry, Workers workers) implements Host {
  @Override
  public Space space(String name) {
    return registry
        .spaces()
        .find(name)
        .orElseThrow(() -> new IllegalArgumentException("there is no space named '" + name + "'"))
        .provider();
  }
}
