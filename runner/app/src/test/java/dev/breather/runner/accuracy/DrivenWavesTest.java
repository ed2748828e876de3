package dev.breather.runner.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Workers;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Noise;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that vary fast in time make short waves, which two coarse grids both lack. */
class DrivenWavesTest {
  /** Until t = 10 the solution is the wall's value at the time t − x. */
  private static final String WALL =
      """
      equation: custom
      force: 0
      mass: 0
      domain: (0, 10)
      points: 32
      initial.u: 0
      boundary.x.upper: u = 0
      end: 8
      """;

  private static final String PUMP =
      """
      equation: custom
      domain: (0, 2*pi)
      points: 8
      initial: {u: cos(x), noise: {regularity: 2, amplitude: 1e-4, seed: 1}}
      end: 10
      tolerance: 1e-3
      """;

  private static final String BURST = "boundary.x.lower=u = sin(%s*t)*exp(-((t - 3)/0.5)^2)";

  @TempDir private Path dir;

  /** The wavenumber that the check of a problem's grid must hold. */
  private static double needed(String yaml, String... overrides) {
    Job job = Configs.job(yaml, overrides);
    Discretization grid = job.discretization();
    double factor =
        ProblemAnalysis.of(job, new Environment(Configs.REGISTRY, Workers.SERIAL))
            .spectrum(grid)
            .factorForWaves(1e-6);
    return factor == 1 ? 0 : factor * Noise.limit(grid, job.problem().grid(grid.points()), 0);
  }

  @Test
  @Tag("thorough")
  void wallNeedsTheWavenumberOfItsFrequency() {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      double frequency = 30 * Math.pow(30, random.nextDouble());
      double speed = 0.5 + random.nextDouble();
      String wall =
          i % 2 == 0
              ? BURST.formatted(frequency)
              : "boundary.x.lower=ux = sin(t)^4 + 1e-4*sin(" + frequency + "*t)";
      assertThat(needed(WALL, wall, "speed=" + speed, "step=0.1", "integrator=strang") * speed)
          .as(wall)
          .isBetween(0.97 * frequency, 1.1 * frequency + 15);
    }
  }

  @Test
  void pumpNeedsTheWavesOfHalfItsFrequency() {
    assertThat(needed(PUMP, "force=(1 + 160*cos(80*t))*u")).isBetween(39.0, 44.0);
    assertThat(needed(PUMP, "force=(1 + 100*sign(cos(60*t)))*u")).isBetween(29.0, 33.0);
    assertThat(needed(PUMP, "force=(1 + 300*cos(x)*cos(100*t))*u")).isBetween(49.0, 55.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u - 1000*cos(80*t)",
        "(1 + cos(80*t))*u",
        "(1 + cos(2*t))*u",
        "(1 + 500*exp(-((t - 5)/0.001)^2))*u"
      })
  void forceThatPumpsNoShortWavesNeedsNone(String force) {
    assertThat(needed(PUMP, "force=" + force)).isZero();
  }

  @Test
  void gridThatLacksThePumpedWavesIsDeclined() throws IOException {
    Call call = Call.task("run", dir, PUMP, "force=(1 + 160*cos(80*t))*u");
    Matcher error =
        Pattern.compile("the grid of 8 points has an error of about ([0-9.]+);")
            .matcher(call.err());
    assertThat(error.find()).as(call.err()).isTrue();
    assertThat(Double.parseDouble(error.group(1))).isBetween(0.014, 0.1);
  }

  /** No grid of this space holds the last. */
  @ParameterizedTest
  @ValueSource(ints = {40, 100, 2000})
  @Tag("slow")
  void gridThatLacksABurstIsDeclinedWithoutBlamingTheData(int frequency) throws IOException {
    Call call = Call.task("run", dir, WALL, BURST.formatted(frequency), "tolerance=1e-4");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err())
        .contains("out of reach: the grid of 32 points", "more points")
        .doesNotContain("warning");
  }

  @Test
  @Tag("slow")
  void gridThatHoldsABurstIsVerified() throws IOException {
    Call call =
        Call.task(
                "run",
                dir,
                WALL,
                BURST.formatted(20),
                "points=220",
                "tolerance=1e-3",
                "observe.middle=at(u, 5)")
            .succeeds();
    assertThat(call.err()).doesNotContain("warning");
    assertThat(call.summary("middle"))
        .isCloseTo(Math.sin(60), within(call.summary("error_estimate")));
  }

  @Test
  void fieldThatEqualsItsLiftIsNotTooFineForTheGrid() throws IOException {
    Call call =
        Call.task(
                "run",
                dir,
                WALL,
                "initial.u=0.7 - 0.07*x",
                "boundary.x.lower=u = 0.7",
                "space=legendre",
                "step=0.1",
                "integrator=strang")
            .succeeds();
    assertThat(call.err()).doesNotContain("warning");
  }
}
