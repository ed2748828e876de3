package dev.breather.runner.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.ProblemKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationLineTest {
  private static final String BASE =
      """
      equation: sine-gordon
      domain: (0, 2*pi)
      points: 16
      initial.u: cos(x)/10
      end: 1
      step: 0.1
      integrator: strang
      """;

  @TempDir private Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          mass=0; u_tt - Lap u + sin(u) = 0
          parameters.epsilon=1/4; u_tt - Lap u + sin(0.25*u)/0.25 = 0
          equation=oscillatory-sine-gordon parameters.epsilon=2; 2^4*u_tt - Lap u + sin(2*u)/2 = 0
          equation=cubic-klein-gordon parameters.epsilon=0.5 parameters.coupling=-3; u_tt - Lap u + u + (-3)*0.5^2*u^3 = 0
          damping=0.1 speed=2; u_tt + 0.1*u_t - 2^2*Lap u + sin(u) = 0
          equation=oscillatory-sine-gordon damping=g+t parameters.g=3; 1^4*(u_tt + (3+t)*u_t) - Lap u + sin(u) = 0
          equation=custom force=0 mass=2; u_tt - Lap u + 0 = 0
          equation=custom force=a^2*u+tan(ab*u) parameters.a=-2 parameters.ab=3; u_tt - Lap u + (-2)^2*u+tan(3*u) = 0
          equation=custom force=-2ε*u+Epsilon²*u parameters.epsilon=3; u_tt - Lap u + (-2(3)*u+3²*u) = 0
          """)
  void runBeginsWithItsEquation(String overrides, String equation) throws IOException {
    Call call = Call.task("run", dir, BASE, overrides.split(" ")).succeeds();
    assertThat(call.out().lines().findFirst().orElseThrow())
        .startsWith("equation ")
        .endsWith("  " + equation);
    assertThat(call.file("report.html")).contains(equation);
  }

  @Test
  void studyStatesItOnlyIfAllCellsShareIt() throws IOException {
    Call shared = Call.task("compare", dir.resolve("a"), BASE, "mass=[0, 1]").succeeds();
    assertThat(shared.out()).contains("Equation: u_tt - Lap u + sin(u) = 0");
    assertThat(shared.file("report.html")).contains("sin(u) = 0");
    assertThat(
            Call.task("compare", dir.resolve("b"), BASE, "parameters.epsilon=[1, 2]")
                .succeeds()
                .out())
        .doesNotContain("u_tt");
  }

  @Test
  void pluginThatSaysNothingGetsItsNameAndValues() {
    Equation plugin =
        new Equation() {
          @Override
          public String name() {
            return "mine";
          }

          @Override
          public Model model(Setup setup) {
            throw new UnsupportedOperationException();
          }
        };
    assertThat(plugin.statement(Map.of("a", "2"))).isEqualTo("mine, with a = 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DISPERSION | u_tt + D u + u = 0; D has the symbol k^2 + k^4
          ROBIN | u_tt - Lap u + u = 0; ux + u/2 = 0 at x = 0; ux + u/2 = 0 at x = 2
          UNLIKE_FIELDS | a_tt - 2^2*Lap a + 0 = 0; b_tt + 0.2*b_t - Lap b + b = 0; a(x = 6.28319) - a(x = 0) = 2*pi
          """)
  void statesTheWholeProblem(ProblemKind kind, String text) throws IOException {
    Call call =
        Call.task(
                "run",
                dir,
                kind.yaml() + kind.solutionAs("initial"),
                "step=0.5",
                "integrator=strang",
                "--no-check")
            .succeeds();
    assertThat(call.out().replaceAll("\nwalls +", "; ")).contains(text);
    assertThat(call.file("report.html")).contains(text.replace("; ", "\n"));
  }

  @Test
  void termsThatHaveNoPlaceInAStatementFollowIt() {
    assertThat(EquationLine.complete("mine", Configs.job(BASE, "damping=0.1", "speed=2").problem()))
        .isEqualTo("mine; the damping is 0.1; the speed is 2");
  }
}
