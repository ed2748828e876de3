package dev.breather.runner.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.testing.Configs;
import org.junit.jupiter.api.Test;

class CoupledEnergyTest {
  /**
   * The steps are long and the force no polynomial, so the potential has to correct the mean force.
   */
  @Test
  void discreteGradientsKeepTheEnergyOfSeveralFields() {
    Simulation run =
        Configs.start(
            """
            equation: custom
            fields: a b
            potential: (a^2 + b^2)/2 + sin(2*a + 3*b)/4
            initial.a: 2*cos(x)
            initial.b: 1
            initial.bt: 3*sin(x)
            domain: (0, 2*pi)
            points: 16
            end: 9
            step: 0.3
            integrator: exponential-avf
            """);
    double initial = run.energy();
    run.advance(30);
    assertThat(run.energy()).isCloseTo(initial, withinPercentage(1e-10));
  }
}
