package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Configs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepScopeTest {
  @ParameterizedTest
  @ValueSource(strings = {"strang", "yoshida4", "etdrk4"})
  void costGivesEveryMethodTheSameWork(String method) {
    assertThat(
            Configs.finish(Configs.LINEAR, "integrator=" + method, "step=cost/120").evaluations())
        .isEqualTo(120);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cost", "Cost"})
  void parameterOfThatNameWins(String name) {
    assertThat(
            Configs.job(Configs.LINEAR, "parameters." + name + "=5", "step=cost/120")
                .clock()
                .steps())
        .isEqualTo(24);
  }
}
