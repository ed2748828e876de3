package dev.breather.benchmarks;

import dev.breather.api.Workers;
import dev.breather.runner.config.Resolver;
import dev.breather.runner.config.Settings;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The problem that the C baseline solves, on any cube. */
final class Problems {
  static final double EPSILON = 0.5;
  static final double STEP = 0.01;

  private Problems() {}

  static Simulation start(int dimensions, int points, Workers workers, String... overrides) {
    String diagonal = String.join("+", List.of("x", "y", "z").subList(0, dimensions));
    return startOnCube(
        dimensions,
        points,
        workers,
        Stream.concat(
            Stream.of(
                "equation=sine-gordon",
                "parameters.epsilon=" + EPSILON,
                "initial.u=2/(1 + cos(" + diagonal + ")^2)",
                "initial.ut=1/(2 + sin(" + diagonal + "))",
                "end=1e7",
                "step=" + STEP,
                "integrator=lei"),
            Arrays.stream(overrides)));
  }

  /** Any problem on a cube with the side 2π. */
  static Simulation startOnCube(
      int dimensions, int points, Workers workers, Stream<String> problem) {
    Settings settings = Settings.empty("benchmark");
    settings.override("domain=" + String.join("x", Collections.nCopies(dimensions, "(0, 2*pi)")));
    settings.override("points=" + points);
    problem.forEach(settings::override);
    Registry registry = Registry.of(List.of());
    return new Simulation(
        Resolver.resolve(settings, registry).cells().get(0).job(),
        new Environment(registry, workers));
  }

  /** About a quarter of a second's worth. */
  static int burst(Simulation simulation) {
    return (int) Math.max(2, 8e7 / simulation.job().workPerStep());
  }

  static double nanosPerStep(Simulation simulation) {
    int steps = burst(simulation);
    return simulation.advance(steps) / (double) steps;
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
