package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Workers;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.StopSignal;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClockTest {
  /** ω is √2 before t = 1 and √3 after it. */
  private static final String SWITCHED =
      """
      equation: custom
      force: (1.5 + 0.5*sign(t - 1))*u
      domain: (0, 2*pi)
      points: 8
      initial: {u: cos(x)}
      end: 3
      step: 1
      integrator: blanes-moan6
      """;

  private static final Clock CLOCK =
      new Clock(
          List.of(
              new Stretch(0, 1, 0.1, 0, 10, false, true),
              new Stretch(1, 3, 0.05, 10, 40, true, false)));

  @TempDir private Path dir;

  private static Simulation start(String integrator) {
    return new Simulation(
        Configs.job(SWITCHED, "integrator=" + integrator).with(CLOCK),
        new Environment(Configs.REGISTRY, Workers.SERIAL));
  }

  @Test
  void kicksAtASwitchSeeTheForceOfTheirOwnSide() {
    double before = Math.sqrt(2);
    double after = Math.sqrt(3);
    double exact =
        Math.cos(before) * Math.cos(2 * after)
            - before / after * Math.sin(before) * Math.sin(2 * after);
    assertThat(start("blanes-moan6").run(List.of()).values("u")[0]).isCloseTo(exact, within(1e-12));
  }

  @Test
  void timesAndStepsAreFoundInEveryStretch() {
    assertThat(LongStream.of(0, 3, 10, 11, 50).mapToDouble(CLOCK::time))
        .containsExactly(0.0, 0.3, 1.0, 1.05, 3.0);
    assertThat(DoubleStream.of(0, 0.31, 1, 1.06, 9).mapToLong(CLOCK::stepsTo))
        .containsExactly(0L, 3L, 10L, 11L, 50L);
    assertThat(CLOCK.between(1.5, 0.5, 2).stretches())
        .containsExactly(
            new Stretch(1.5, 1, -0.1, 0, 5, false, true),
            new Stretch(1, 0.5, -0.5 / 3, 5, 3, true, false));
  }

  @ParameterizedTest
  @MethodSource("dev.breather.runner.testing.Configs#integrators")
  void resumingInAnyStretchChangesNoBit(String integrator) {
    double[] whole = start(integrator).run(List.of()).values("u");
    for (int stop : new int[] {9, 10, 11}) {
      try (StopSignal signal = new StopSignal()) {
        Checkpoints saved =
            new Checkpoints(
                dir.resolve("at" + stop), new Identity(Map.of()), Duration.ZERO, signal, false);
        Simulation part = start(integrator);
        part.advance(stop);
        saved.afterBurst(part);
        Simulation resumed = saved.resume(() -> start(integrator), List.of());
        assertThat(resumed.stepsDone()).isEqualTo(stop);
        assertThat(resumed.run(List.of()).values("u")).containsExactly(whole);
      }
    }
  }

  @Test
  void forceOutsideItsRangeIsNamed() throws IOException {
    Call call = Call.task("run", dir, SWITCHED, "force=sqrt(u)", "initial.u=1", "step=0.01");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err())
        .contains("the force is undefined at u = -")
        .doesNotContain("smaller step");
  }
}
