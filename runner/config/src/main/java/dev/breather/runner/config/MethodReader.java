package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads how a cell goes through time: its integrator, and its step or tolerance. */
final class MethodReader {
  private final Choice choice;
  private final Scope scope;
  private final Registry registry;
  private final Schemes schemes;
  private final Set<String> notices;

  /** Adds a line to {@code notices} for each step that it shortens. */
  MethodReader(Choice choice, Scope scope, Registry registry, Set<String> notices) {
    this.choice = choice;
    this.scope = scope;
    this.registry = registry;
    this.notices = notices;
    schemes = new Schemes(choice, scope, registry.integrators());
  }

  Loaded<Integrator> integrator(Supplier<Problem> problem) {
    Optional<Loaded<Integrator>> outside =
        choice.find("integrator").flatMap(new OutsideReader(choice, scope, problem)::method);
    if (outside.isPresent()) {
      return outside.get();
    }
    return choice.hasTolerance()
        ? choice
            .find("integrator")
            .map(value -> convergent(value, "meet a tolerance; give a step, or"))
            .orElseGet(() -> Methods.highOrder(problem.get(), registry))
        : schemes.integrator(choice.require("integrator", "strang"));
  }

  Loaded<Integrator> convergent(Value value, String purposeAndAdvice) {
    Loaded<Integrator> integrator = schemes.integrator(value);
    if (!integrator.provider().converges()) {
      throw value.fault(
          "has an error that does not go to 0 with the step, so it cannot "
              + purposeAndAdvice
              + " choose another method");
    }
    return integrator;
  }

  /** Refuses an integrator that cannot take a problem's damping or its several fields. */
  Loaded<Integrator> able(Value value, Loaded<Integrator> method, Problem problem) {
    Optional<String> obstacle = Methods.obstacle(method.provider(), problem);
    if (obstacle.isPresent()) {
      throw value.fault(
          obstacle.get()
              + "; the methods that can are "
              + registry.integrators().all().stream()
                  .filter(other -> Methods.obstacle(other.provider(), problem).isEmpty())
                  .map(Loaded::name)
                  .collect(Collectors.joining(", ")));
    }
    return method;
  }

  Optional<Tolerance> tolerance(Supplier<Observations> observations) {
    if (!choice.hasTolerance()) {
      return Optional.empty();
    }
    Value value = choice.pick(choice.tolerances().get(0));
    if (choice.has("step")) {
      throw value.fault(
          "does not go with step; remove one of them, on the command line with --set step=");
    }
    if (keepsStep()) {
      Value.refuse(
          choice.find("keep"),
          "does not go with tolerance, which chooses the step; remove keep, or give a step");
    }
    double limit = choice.has("tolerance") ? value.positive(scope) : Double.POSITIVE_INFINITY;
    Map<String, Double> named = new LinkedHashMap<>();
    for (Setting setting : choice.settings().under(Tolerance.PREFIX)) {
      String name = setting.key().substring(Tolerance.PREFIX.length());
      List<String> names =
          Stream.concat(
                  observations.get().measures().names().stream(),
                  observations.get().names().stream())
              .toList();
      if (!names.contains(name)) {
        throw choice
            .settings()
            .fault(
                setting,
                " names no measure and no observable; "
                    + (names.isEmpty()
                        ? "add it under measure or observe"
                        : Words.suggest(name, names)));
      }
      named.put(name, choice.pick(setting).positive(scope));
    }
    return Optional.of(
        new Tolerance(limit, named, !choice.has("integrator"), choice.leavesPoints()));
  }

  private boolean keepsStep() {
    return choice.says("keep", "end", "step");
  }

  /** Under a tolerance it is a stand-in. */
  Clock clock(Supplier<Loaded<Integrator>> integrator, Supplier<Problem> problem) {
    if (choice.hasTolerance()) {
      return Clock.dividing(problem.get(), 1);
    }
    Value step = choice.require("step", "0.01' or 'tolerance: 1e-6");
    return clock(step, new StepScope(scope, integrator), problem);
  }

  Clock clock(Value value, Scope names, Supplier<Problem> reading) {
    double step = value.positive(names);
    Problem problem = reading.get();
    if (!(problem.span() / step <= Clock.MAX_STEPS) || problem.end() - step == problem.end()) {
      throw value.fault(
          "is too small: it needs "
              + Numbers.brief(problem.span() / step)
              + " steps, or cannot move the clock; take a larger one");
    }
    Clock clock = keepsStep() ? Clock.nearest(step, problem) : Clock.atMost(step, problem);
    if (clock.step() != step) {
      notices.add(
          "%s %s does not divide the span %s; taking %s of %s"
              .formatted(
                  value.key(),
                  Numbers.significant(step, 12),
                  Numbers.brief(problem.span()),
                  Words.count(clock.steps(), "equal step"),
                  Numbers.significant(clock.step(), 12)));
    }
    return clock;
  }
}
