package dev.breather.runner.config;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.plugin.Catalog;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Problem;
import java.util.Optional;
import java.util.stream.Collectors;

/** Refuses an integrator that cannot take a problem's damping or its several fields. */
final class MethodLimits {
  private MethodLimits() {}

  static Loaded<Integrator> require(
      Value value, Loaded<Integrator> method, Problem problem, Catalog<Integrator> catalog) {
    Optional<String> obstacle = obstacle(method.provider(), problem);
    if (obstacle.isPresent()) {
      throw value.fault(
          obstacle.get()
              + "; the methods that can are "
              + catalog.all().stream()
                  .filter(other -> obstacle(other.provider(), problem).isEmpty())
                  .map(Loaded::name)
                  .collect(Collectors.joining(", ")));
    }
    return method;
  }

  private static Optional<String> obstacle(Integrator method, Problem problem) {
    if (problem.damping() != Damping.NONE && method.orderWith(problem.damping()).isEmpty()) {
      return Optional.of(
          method.orderWith(Damping.CONSTANT).isEmpty()
              ? "cannot take damping"
              : "cannot take damping that depends on the position or the time");
    }
    return method.needsPotential() && problem.fields().size() > 1
        ? Optional.of("needs a potential of one field, so it cannot take several fields")
        : Optional.empty();
  }
}
