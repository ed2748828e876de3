package dev.breather.runner.problem;

import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.Integrator;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.text.Words;
import java.util.Optional;

/** Which integrators can take a problem, and which of them Breather takes for its own runs. */
public final class Methods {
  private Methods() {}

  /**
   * At a wall that lets waves out, the flow and the kick are both stiff and cancel. A method
   * without a flow does best there.
   */
  public static Loaded<Integrator> highOrder(Problem problem, Registry registry) {
    if (problem.hasOutlets()) {
      return registry.integrators().builtIn("rk4").orElseThrow();
    }
    return problem.demands().contains(Demand.FORCE_IN_RATE)
        ? registry.integrators().builtIn("etdrk4").orElseThrow()
        : registry.highOrder(problem.damping());
  }

  /** Another than {@link #highOrder} where there is one, which can therefore judge it. */
  public static Loaded<Integrator> secondOpinion(Problem problem, Registry registry) {
    if (problem.hasOutlets()) {
      return highOrder(problem, registry);
    }
    return problem.demands().contains(Demand.FORCE_IN_RATE)
        ? registry.integrators().builtIn("etdrk4-cox-matthews").orElseThrow()
        : registry.secondOpinion(problem.damping());
  }

  /** Why a method cannot take a problem, in words that follow its name. */
  public static Optional<String> obstacle(Integrator method, Problem problem) {
    Optional<Demand> unmet =
        problem.demands().stream().filter(demand -> !method.meets(demand)).findFirst();
    if (unmet.isPresent()) {
      return Optional.of(
          unmet.get() == Demand.DAMPING_BY_MODE
              ? "cannot take a damping that differs from mode to mode, as that of u_xxt does"
              : "cannot take a general force in the rates, which "
                  + Words.quote(
                      problem.typed().orElseThrow().fields().stream()
                          .map(SortedTerms::inRate)
                          .filter(term -> !term.isZero())
                          .findFirst()
                          .orElseThrow()
                          .spelled())
                  + " is");
    }
    if (problem.damping() != Damping.NONE && method.orderWith(problem.damping()).isEmpty()) {
      return Optional.of(
          method.orderWith(Damping.CONSTANT).isEmpty()
              ? "cannot take damping"
              : "cannot take damping that depends on the position or the time");
    }
    if (method.needsPotential() && !problem.isPointwise()) {
      return Optional.of(
          "needs a force that acts on each point by itself, and the equation has derivatives or"
              + " nonlocal terms in its kick");
    }
    return method.needsPotential() && problem.fields().size() > 1
        ? Optional.of("needs a potential of one field, so it cannot take several fields")
        : Optional.empty();
  }
}
