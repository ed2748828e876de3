package dev.breather.runner.methods;

import static dev.breather.runner.testing.Configs.LONG_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseAverageTest {
  private static final String AVERAGED =
      LONG_TIME
          .replace("points: 128", "points: 64")
          .replace("step: 0.04", "step: 1/(8*epsilon^2)")
          .replace("integrator: lei", "integrator: phase-average");

  @TempDir Path dir;

  /** The rows come from src/test/python/phase_average.py. */
  @ParameterizedTest
  @CsvSource({
    "64, 1024, 0.5, 8, 0.890737456750, 0.907487793707",
    "256, 1024, 0.5, 8, -0.940806305095, -1.407666900360",
    "1024, 1024, 0.5, 8, 1.999615394681, 0.536472319356",
    "16, 101, 0.7, 3, -1.216291819813, 1.714590533743",
    "2, 1, 0.5, 16, -1.181458732460, 1.226152092593",
  })
  void matchesNumPy(int inverse, int samples, double spacing, int steps, double u, double ut) {
    Simulation run =
        Configs.finish(
            AVERAGED,
            "parameters.epsilon=1/" + inverse,
            "step=1/(" + steps + "*epsilon^2)",
            "integrator=phase-average(samples=" + samples + ", spacing=" + spacing + ")");
    // The phases reach 1/ε², and are rounded at that size.
    double rounding = 1e-11 + 1e-15 * inverse * inverse;
    assertThat(run.state().values()[0]).isCloseTo(u, within(rounding));
    assertThat(run.state().rates()[0]).isCloseTo(ut, within(rounding));
    assertThat(run.evaluations()).isEqualTo(4L * samples * steps);
  }

  @ParameterizedTest
  @CsvSource({"16, 1.4e-3", "64, 3.8e-5", "256, 2.8e-6"})
  void errorFallsWithEpsilonAtAFixedCost(int inverse, double error) {
    String epsilon = "parameters.epsilon=1/" + inverse;
    Simulation averaged = Configs.finish(AVERAGED, epsilon);
    State direct = Configs.finish(AVERAGED, epsilon, "integrator=aba1064", "step=0.4").state();
    assertThat(new Norms(averaged.dynamics()).distance(averaged.state(), direct).energy())
        .isCloseTo(error, withinPercentage(4));
    assertThat(averaged.evaluations()).isEqualTo(32_768);
  }

  @Test
  void oscillatoryEquationIsTheSameOnItsOwnClock() {
    String epsilon = "parameters.epsilon=1/64";
    Simulation oscillatory =
        Configs.finish(
            AVERAGED,
            epsilon,
            "equation=oscillatory-sine-gordon",
            "initial.ut=1/(2 + sin(x))/epsilon^2",
            "end=1",
            "step=1/8");
    assertThat(oscillatory.values("u"))
        .containsExactly(Configs.finish(AVERAGED, epsilon).values("u"), within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "compare"})
  void forceThatDependsOnTimeIsRefused(String command) throws IOException {
    String[] custom = {"equation=custom", "parameters.epsilon=1/16", "force=u + epsilon^2*u^3"};
    assertThat(Call.task(command, dir.resolve("steady"), AVERAGED, custom).status()).isZero();
    custom[2] += "*cos(t)";
    Call driven = Call.task(command, dir.resolve("driven"), AVERAGED, custom);
    assertThat(driven.status()).isEqualTo(2);
    assertThat(driven.err()).contains("integrator:", "phase-average", "depend on t");
  }
}
