package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.problem.Formulas;
import dev.breather.runner.testing.Configs;
import java.util.stream.IntStream;

/** Measures runs whose initial formulas are the exact solution at all times. */
final class Exact {
  /** A complex field a + ib that turns in a bump of fixed shape. */
  static final String Q_BALL =
      """
      equation: custom
      fields: a b
      potential: (a^2 + b^2)/2 - (a^2 + b^2)^2/4
      domain: (-45, 45)
      points: 512
      initial:
        a: sqrt(2)*0.6*sech(0.6*x)*cos(0.8*t)
        b: sqrt(2)*0.6*sech(0.6*x)*sin(0.8*t)
        at: -0.8*sqrt(2)*0.6*sech(0.6*x)*sin(0.8*t)
        bt: 0.8*sqrt(2)*0.6*sech(0.6*x)*cos(0.8*t)
      end: 3
      step: 0.025
      integrator: blanes-moan6
      """;

  private Exact() {}

  /** The largest error of any field at the end. */
  static double error(String yaml, String... overrides) {
    return error(Configs.finish(yaml, overrides));
  }

  static double error(Simulation simulation) {
    assertThat(simulation.failure()).isEmpty();
    Formulas formulas = (Formulas) simulation.job().problem().initial();
    double[] exact = simulation.dynamics().mesh().sample(formulas, simulation.time()).values();
    return distance(simulation.state().values(), exact);
  }

  static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> Math.abs(a[j] - b[j])).max().orElseThrow();
  }
}
