package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems that a check can get wrong, decline, or never finish. */
@Tag("thorough")
class HardChecksTest {
  private static final String CUSTOM =
      "equation: custom\nforce: u\ndomain: (0, 2*pi)\npoints: 16\nend: 1\n";

  @TempDir private Path dir;

  private Call run(String keys) throws IOException {
    return Call.task("run", dir, CUSTOM, (keys + "; --overwrite").split("; ", -1)).succeeds();
  }

  @Test
  void pulseInSiUnits() throws IOException {
    Call call =
        run(
            "parameters.wp=1e11; force=wp^2*sin(u); potential=wp^2*(1 - cos(u)); speed=1e7;"
                + " domain=(-40e-4, 40e-4); points=512; initial.u=0; initial.ut=3*wp*sech(x/1e-4);"
                + " end=30/wp; norm=max; tolerance=1e-6; observe.centre=at(u, 0)");
    assertThat(call.err()).doesNotContain("warning");
    assertThat(call.summary("centre")).isCloseTo(1.599022, within(1.5e-6));
  }

  /** With u = x(π − x), ∫ (u_x² + u²)/2 + u is π³/3 + π⁵/60. */
  @Test
  void energyOnTheSineSpaceIsAsAccurateAsTheField() throws IOException {
    Call call =
        run(
            "potential=u^2/2 + u; force=u + 1; space=sine; domain=(0, pi); points=256;"
                + " initial.u=x*(pi - x); step=0.001; integrator=blanes-moan4;"
                + " observe.own=integral(ut^2 + ux^2 + u^2)/2 + integral(u)");
    double energy = Math.pow(Math.PI, 3) / 3 + Math.pow(Math.PI, 5) / 60;
    assertThat(call.summary("energy_start"))
        .isCloseTo(energy, within(call.summary("error_estimate")));
    assertThat(call.summary("own")).isCloseTo(energy, within(call.summary("error_estimate")));
  }

  @Test
  void layerWithACornerIsSolved() throws IOException {
    Call call =
        run(
            "force=sin(u); damping=max(abs(x) - 30, 0)/5; domain=(-40, 40); points=512;"
                + " initial.u=0; initial.ut=3*sech(x); end=60; tolerance=1e-4");
    assertThat(call.summary("error_estimate")).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "force=max(u, 0); initial.u=0; initial.ut=cos(x); points=64; end=3; tolerance=1e-3",
        "force=max(u, 0); initial.u=0; initial.ut=0; tolerance=1e-6",
        "force=u + max(u, 0); initial.u=0; initial.ut=exp(-8*(x - 3)^2); points=128; end=2;"
            + " step=0.01; integrator=strang",
        "force=sin(u); initial.u=0; points=48; boundary.x.lower=u = sin(t)^6; boundary.x.upper=u ="
            + " 0; end=10; error-at=worst; tolerance=1e-3"
      })
  void checkTakesLittleWork(String keys) throws IOException {
    assertThat(run(keys).summary("estimate_evaluations")).isLessThan(1e6);
  }
}
