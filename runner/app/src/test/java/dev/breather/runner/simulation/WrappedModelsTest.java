package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.api.Model;
import dev.breather.api.Workers;
import dev.breather.runner.testing.Configs;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The models that stack fields or take out a lift must still say what the equation's own says. */
class WrappedModelsTest {
  private static final Environment ENVIRONMENT = new Environment(Configs.REGISTRY, Workers.SERIAL);

  private static final String PAIR =
      """
      equation: custom
      fields: a b
      potential: a^2*b^2 + a*exp(-((t - 0.3)/1e-4)^2)
      mass: 2
      domain: (0, 1) x (0, 1)
      points: 8
      initial: {a: 0, b: 0}
      end: 1
      step: 0.1
      integrator: strang
      """;

  private static Dynamics dynamics(String yaml, String... overrides) {
    return ENVIRONMENT.dynamics(Configs.job(yaml, overrides));
  }

  @Test
  void liftKeepsTheClockAndTheEnergyOfTheEquation() {
    Dynamics dynamics =
        dynamics(
            Configs.LONG_TIME,
            "equation=oscillatory-sine-gordon",
            "parameters.epsilon=0.5",
            "boundary.x.jump=1");
    Model own = dynamics.givenModel();
    Model lifted = dynamics.model();
    assertThat(lifted).isInstanceOf(LiftedModel.class);
    assertThat(lifted.clockRate()).isEqualTo(own.clockRate()).isNotEqualTo(1);
    assertThat(lifted.energyScale()).isEqualTo(own.energyScale());
    assertThat(lifted.frequencySquared(3)).isEqualTo(own.frequencySquared(3));
    assertThat(lifted.hasDerivative()).isEqualTo(own.hasDerivative());
  }

  @Test
  void pulsesOfTheForceAndOfTheJumpBothShow() {
    Model model = dynamics(PAIR, "boundary.a.x.jump=exp(-((t - 0.7)/1e-4)^2)*cos(40*pi*y)").model();
    double[] times = model.landmarks(0, 1).orElseThrow();
    assertThat(times).isSorted();
    assertThat(Arrays.stream(times))
        .anyMatch(t -> Math.abs(t - 0.3) < 1e-4)
        .anyMatch(t -> Math.abs(t - 0.7) < 1e-4);
    assertThat(model.finestLength(1, 0, 1).orElseThrow()).isLessThan(0.05);
    assertThat(model.finestLength(0, 0, 1).orElseThrow()).isEqualTo(1);
    assertThat(model.frequencySquared(3)).isEqualTo(7);
    assertThat(model.clockRate()).isEqualTo(1);
  }

  @Test
  void forceOfSeveralFieldsIsNeverReadAsThatOfOne() {
    Model own = dynamics(PAIR).givenModel();
    assertThatThrownBy(() -> own.force(new double[64], 0, 64, 0))
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
