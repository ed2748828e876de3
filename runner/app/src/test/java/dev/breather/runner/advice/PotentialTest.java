package dev.breather.runner.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.api.Workers;
import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.testing.Configs;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PotentialTest {
  private static final String BASE =
      """
      equation: custom
      domain: (0, 2*pi)
      points: 32
      end: 1
      step: 0.1
      integrator: ewi
      """;

  private static List<String> check(String size, String... overrides) {
    Experiment experiment =
        Configs.experiment(BASE + "initial.u: " + size + "*cos(x)\n", overrides);
    return new Preflight(
            experiment,
            new Environment(Configs.REGISTRY, Workers.SERIAL),
            Preflight.Purpose.OBSERVING)
        .check(1).stream()
            .filter(warning -> warning.kind() == Warning.Kind.EQUATION)
            .map(Warning::text)
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2000*u*(u^2 - 1e-4) - 5e-6; 500*(u^2 - 1e-4)^2; 0.01; 32
          2000*u*(u^2 - 1e-4) - 5e-6; 500*(u^2 - 1e-4)^2; 0.01; 65536
          sin(u) + 1e-9; 1 - cos(u); 1e-5; 32
          sin(u); 2*(1 - cos(u)); 1e-8; 32
          sin(u); 1.0001*(1 - cos(u)); 1000; 32
          sin(1e-4*u)/1e-4; 1.001*(1 - cos(1e-4*u))/1e-8; 1; 32
          u; u^2/2 + exp(-u^2); 1; 32
          u; u^2/2 + 1e-6*exp(-1e6*u^2); 1e-3; 32
          u*exp(-u^2); -exp(-u^2); 1; 32
          u; 0; 0; 32
          u; sign(u); 1; 32
          u + u^3; u^2/2; 1e-6; 32
          (2 + cos(x))*u; u^2; 1; 8192
          """)
  void mismatchIsAnError(String force, String potential, String size, int points) {
    assertThatThrownBy(
            () -> check(size, "force=" + force, "potential=" + potential, "points=" + points))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not the force");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2000*u*(u^2 - 1e-4); 500*(u^2 - 1e-4)^2; 0.01; false
          sin(1e-4*u)/1e-4; (1 - cos(1e-4*u))/1e-8; 1; false
          sin(1e-5*u)/1e-5; (1 - cos(1e-5*u))/1e-10; 3; false
          sin(u); 1 - cos(u); 1e-4; false
          sin(u); 1 - cos(u); 1e6; false
          sin(u); 2*sin(u/2)^2; 1e-8; false
          sign(u); abs(u); 1; false
          sqrt(abs(u)); sign(u)*abs(u)^1.5/1.5; 1e-3; false
          log(2 + u); (2 + u)*log(2 + u) - u; 1.9; false
          (2 + cos(x))*u - t; (1 + cos(x)/2)*u^2 - t*u; 0; false
          0; 7; 1; false
          sin(u); 1 - cos(u); 1e-8; true
          sin(u); 1 - cos(u); 1e-14; true
          sin(u); -cos(u); 1e-8; true
          sin(u) + 2*u; 1 - cos(u) + u^2; 1e-9; true
          exp(u) - 1; exp(u) - 1 - u; 1e-9; true
          u^3 - u; (u^2 - 1)^2/4; 1e-9; true
          sinh(u); cosh(u) - 1; 1e-7; true
          sin(1e-8*u)/1e-8; (1 - cos(1e-8*u))/1e-16; 1; true
          """)
  void truePotentialIsAcceptedAndItsRoundingTold(
      String force, String potential, String size, boolean spoilt) {
    for (int points : new int[] {4, 32, 4096}) {
      assertThat(check(size, "force=" + force, "potential=" + potential, "points=" + points))
          .hasSize(spoilt ? 1 : 0)
          .allMatch(text -> text.contains("spoils the energy"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sine-gordon", "oscillatory-sine-gordon", "cubic-klein-gordon"})
  void builtInEquationsPassAtAnyScale(String equation) {
    for (int exponent = -20; exponent <= 20; exponent++) {
      for (String size : List.of("0", "1e-160", "1e-12", "1e-3", "1", "50", "1e7")) {
        assertThat(
                check(
                    size,
                    "equation=" + equation,
                    "parameters.epsilon=1e" + exponent,
                    "initial.ut=" + size))
            .as("epsilon 1e%d, size %s", exponent, size)
            .isEmpty();
      }
    }
  }
}
