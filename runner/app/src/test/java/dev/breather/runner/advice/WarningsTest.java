package dev.breather.runner.advice;

import static dev.breather.runner.testing.Configs.LINEAR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  @TempDir private Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          initial.u=x^2; jumps by 39.48; space: cosine
          initial.u=x^2 domain=(-1,1); slope jumps by 4; space: cosine
          initial.u=4*atan(exp(x)) domain=(-20,20) points=256; jumps by 6.283; space: cosine
          initial.ut=y domain=(0,2*pi)x(0,1); initial.ut = 'y' is not periodic in y; space: cosine
          space=sine; is 1 at a wall; space: cosine
          space=cosine initial.u=sin(x); has the slope 1 at a wall; Move the walls
          initial.u=1/(1.1+cos(x)); too few for the initial data; more points, such as 16
          initial.u=cos(8*x); varies between the grid points; more points
          parameters.coupling=5 points=16 step=0.01; too few for the solution at t; more points, such as 32
          integrator=leapfrog step=0.5; past the stability limit of leapfrog; below 0.485
          """)
  void badInputGetsOneWarningWithItsRemedy(String overrides, String finding, String remedy)
      throws IOException {
    Call call = Call.task("run", dir, LINEAR, overrides.split(" ")).succeeds();
    assertThat(call.err().lines())
        .singleElement()
        .asString()
        .startsWith("warning: ")
        .contains(finding, remedy);
    assertThat(call.file("report.html")).contains("class=\"warning\"");
  }

  @Test
  void studyOfStepsStillNoticesACoarseGrid() throws IOException {
    assertThat(
            Call.task(
                    "compare",
                    dir,
                    LINEAR,
                    "parameters.coupling=5",
                    "points=16",
                    "step=[0.02, 0.01]")
                .succeeds()
                .err())
        .contains("too few for the solution");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "end=1",
        "initial.u=0",
        "initial.ut=sin(pi)*x",
        "initial.u=1e6+1e-3*cos(x)",
        "initial.u=3 parameters.coupling=1 step=0.001",
        "space=cosine",
        "space=sine initial.u=sin(x/2)",
        "integrator=leapfrog step=0.25 --no-check",
        "initial.u=sech(x-3) domain=(-30,30) points=256",
        "initial.u=cos(900*x) points=4096",
        "domain=(0,2*pi)x(0,1) points=8x1"
      })
  void goodInputGetsNone(String overrides) throws IOException {
    assertThat(Call.task("run", dir, LINEAR, overrides.split(" ")).succeeds().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          force=sin(u) potential=cos(u); potential: 'cos(u)' has a derivative in u that is not the force
          force=u-t potential=u^2/2; is not the force
          force=1/x; force: '1/x' is not finite at u = 1, x = 0
          force=u mass=-1; mass: '-1' must be
          mass=1; force is missing
          force=u equation=sine-gordon; force is read only with 'equation: custom'
          """)
  void wrongCustomEquationIsRefused(String overrides, String message) throws IOException {
    Call call =
        Call.task("run", dir, LINEAR, ("equation=custom parameters= " + overrides).split(" "));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(message);
  }
}
