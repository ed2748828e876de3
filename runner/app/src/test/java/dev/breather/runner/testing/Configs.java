package dev.breather.runner.testing;

import dev.breather.api.Integrator;
import dev.breather.api.Workers;
import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.config.Resolver;
import dev.breather.runner.config.Settings;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.task.CompareTask;
import dev.breather.runner.task.Session;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Configs for tests. Each takes overrides as --set does. */
public final class Configs {
  /** A linear problem whose solution is cos x cos √2t. */
  public static final String LINEAR =
      """
      equation: cubic-klein-gordon
      parameters:
        coupling: 0
      domain: (0, 2*pi)
      points: 8
      initial:
        u: cos(x)
      end: 1
      step: 0.1
      integrator: lei
      """;

  /** Section 4.1 of Feng and Schratz. */
  public static final String LONG_TIME =
      """
      equation: sine-gordon
      parameters:
        epsilon: 1
      domain: (0, 2*pi)
      points: 128
      initial:
        u: 2/(1 + cos(x)^2)
        ut: 1/(2 + sin(x))
      end: 1/epsilon^2
      step: 0.04
      integrator: lei
      norm: energy-sum
      """;

  public static final Registry REGISTRY = Registry.of(List.of());

  private Configs() {}

  public static Experiment experiment(String yaml, String... overrides) {
    return experiment(REGISTRY, Settings.parse(yaml, Path.of("test.yaml")), overrides);
  }

  public static Experiment experiment(Registry registry, Settings settings, String... overrides) {
    Arrays.stream(overrides).forEach(settings::override);
    return Resolver.resolve(settings, registry);
  }

  public static Job job(String yaml, String... overrides) {
    return experiment(yaml, overrides).cells().get(0).job();
  }

  public static Simulation start(String yaml, String... overrides) {
    return new Simulation(job(yaml, overrides), new Environment(REGISTRY, Workers.SERIAL));
  }

  public static Simulation finish(String yaml, String... overrides) {
    Simulation simulation = start(yaml, overrides);
    simulation.run(List.of());
    return simulation;
  }

  public static Comparison compare(String yaml, String... overrides) {
    return compare(REGISTRY, experiment(yaml, overrides));
  }

  public static Comparison compare(Registry registry, Experiment experiment) {
    return new CompareTask(experiment, new Session(registry, 2, fraction -> {}, Assurance.NONE))
        .run(Optional.empty());
  }

  /** The method that a config names so, options included. */
  public static Integrator integrator(String name) {
    return job(LINEAR, "integrator=" + name).integrator().provider();
  }

  /**
   * Those of {@link #integrators()} whose error goes to 0 with the step, with any mass and with no
   * resolution of their own.
   */
  public static List<String> convergingIntegrators() {
    return integrators().stream()
        .filter(name -> integrator(name).converges() && !integrator(name).isUniformlyAccurate())
        .toList();
  }

  /** Every member of every family, as a config names it. */
  public static List<String> integrators() {
    return REGISTRY.integrators().all().stream()
        .flatMap(family -> Members.of(family).stream())
        .map(Loaded::name)
        .toList();
  }
}
