package dev.breather.runner.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Workers;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunningPhaseTest {
  private static final String JUNCTION =
      """
      equation: custom
      force: sin(u) - 1.2
      damping: 0.1
      domain: (0, 2*pi)
      points: 8
      initial.u: 0
      end: 1000
      integrator: strang
      step: 0.05
      observe.voltage: mean(ut)
      """;

  @TempDir private Path dir;

  private static boolean isWarnedOf(String overrides) {
    Experiment experiment = Configs.experiment(JUNCTION, overrides.split("; ", -1));
    return new Preflight(
            experiment,
            new Environment(Configs.REGISTRY, Workers.SERIAL),
            Preflight.Purpose.OBSERVING)
        .check(1).stream().anyMatch(warning -> warning.text().contains("runs on as a phase does"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "end=1000",
        "force=sin(u) + 1.01; space=cosine",
        "force=sin(u) - 0.5; initial.ut=3",
        "force=sin(u) - t/500",
        "force=sin(u); damping=; initial.ut=2.1",
        "force=1e-9*(sin(1e9*u) - 1.2)",
        "force=100*(sin(u) - 1.2); mass=10",
        "fields=a b; force=; force.a=a; force.b=sin(b) - 1.2; initial.u=; initial.a=0; initial.b=0;"
            + " observe.voltage="
      })
  void runningPhaseIsNamedBeforeTheRun(String overrides) {
    assertThat(isWarnedOf(overrides)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mass=0",
        "end=1",
        "integrator=etdrk4",
        "space=sine",
        "force=sin(u) - 0.5",
        "force=sin(u) - 0.3*sin(t/3)",
        "force=sin(u); damping=; initial.ut=1.9",
        "force=sin(u); initial.ut=3*cos(x)",
        "force=u^3 - 1000",
        "force=u^3; damping=; initial.ut=cos(x) + 1e-9",
        "force=0; damping=; initial.ut=sin(x)",
        "force=u - 3*sin(t); damping="
      })
  void fieldThatStaysIsLeftAlone(String overrides) {
    assertThat(isWarnedOf(overrides)).isFalse();
  }

  @Test
  void errorOfHalfTheSolutionIsNeverVerified() throws IOException {
    Call scan = Call.task("scan", dir, JUNCTION).succeeds();
    assertThat(scan.out())
        .contains("Not reached", "58% of the solution")
        .doesNotContain("Verified");
    assertThat(scan.err()).contains("Set 'mass: 0' before you take a smaller step");
    Call run = Call.task("run", dir, JUNCTION, "--overwrite").succeeds();
    assertThat(run.file("summary.json")).contains("\"accuracy\" : \"not-reached\"");
    assertThat(run.summary("error_estimate")).isCloseTo(6900, within(100.0));
    assertThat(run.out()).contains("of no use");
  }

  /** The value is from an independent Runge-Kutta solver. */
  @Test
  void toleranceTakesMassZero() throws IOException {
    Call call =
        Call.task("run", dir, JUNCTION, "step=", "integrator=", "tolerance=1e-4").succeeds();
    assertThat(call.summary("mass")).isZero();
    assertThat(call.summary("voltage")).isCloseTo(11.97521, within(1e-4));
  }
}
