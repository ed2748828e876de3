package dev.breather.runner.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.RunResult;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks on a grid that is only a little finer, against the error that a far finer one shows. */
class NearGridTest {
  private static final int POINTS = 32;
  private static final int FINER = 3;

  private static Config square(String u, double end) {
    return Config.named("near")
        .with("equation", "custom")
        .with("force", "u + u^3")
        .with("domain", "(0, 2*pi) x (0, 2*pi)")
        .with("points", POINTS)
        .with("initial.u", u)
        .with("end", end)
        .with("step", end / 100)
        .with("integrator", "blanes-moan6")
        .with("norm", "l2");
  }

  private static double trueError(Config config, RunResult result) {
    double[] fine =
        Breather.create()
            .withoutErrorEstimates()
            .run(config.with("points", FINER * POINTS).with("step", result.number("step") / 2))
            .field("u");
    double[] own = result.field("u");
    return Math.sqrt(
        IntStream.range(0, own.length)
            .mapToDouble(
                j -> Math.pow(own[j] - fine[FINER * (j / POINTS * FINER * POINTS + j % POINTS)], 2))
            .average()
            .orElseThrow());
  }

  /** The points of the check's average force, over those of the run. */
  private static double meanGrid(RunResult result) {
    return result.number("estimate_work") / result.number("estimate_evaluations");
  }

  @Test
  void fallingSpectrumNeedsFewMorePoints() {
    Config config = square("cos(x) + cos(y)", 3);
    RunResult result = Breather.create().run(config);
    double error = trueError(config, result);
    assertThat(result.number("error_estimate")).isBetween(error, 5 * error);
    assertThat(meanGrid(result)).isBetween(1.01, 1.6);
  }

  /** The third harmonic of 9 lies beyond the 20 waves of 40 points too, and nearly resonates. */
  @ParameterizedTest
  @ValueSource(strings = {"0.3*cos(9*x)", "0.3*cos(9*y)"})
  void harmonicBeyondBothGridsIsSeen(String u) {
    Config config = square(u, 6).with("initial.ut", u.replace("cos", "sqrt(82)*sin"));
    RunResult result = Breather.create().run(config);
    assertThat(result.number("error_estimate")).isGreaterThan(trueError(config, result));
  }

  @Tag("thorough")
  @Test
  void estimatesHoldForSeededWavesAndBumps() {
    SplittableRandom random = new SplittableRandom(28);
    for (int i = 0; i < 24; i++) {
      String u =
          "%s*exp(%s*(cos(x) + cos(y - 1) - 2))*cos(%d*x + %d*y)"
              .formatted(
                  random.nextDouble(0.1, 2),
                  random.nextDouble(0, 4),
                  random.nextInt(3) * random.nextInt(5),
                  random.nextInt(4));
      Config config =
          square(u, random.nextDouble(1, 6))
              .with("force", List.of("u + u^3", "sin(u)", "u + u^2/4 + u^3").get(i % 3));
      RunResult result = Breather.create().run(config);
      assertThat(result.number("error_estimate"))
          .as("%d: %s", i, u)
          .isGreaterThan(trueError(config, result));
    }
  }

  /** A plane wave solves the linear equation exactly, so the whole error is that of the steps. */
  @Test
  void witnessThatStopsEarlyLeavesTheEstimateSafeAndSharp() {
    RunResult result =
        Breather.create()
            .run(
                square("cos(3*x + 4*y)", 5)
                    .with("force", "11*u")
                    .with("mass", 1)
                    .with("points", 128)
                    .with("integrator", "blanes-moan4")
                    .with("step", 0.1));
    double[] u = result.field("u");
    double[] x = result.coordinates(0);
    double error =
        Math.sqrt(
            IntStream.range(0, u.length)
                .mapToDouble(
                    j ->
                        Math.pow(
                            u[j] - Math.cos(6 * 5) * Math.cos(3 * x[j / 128] + 4 * x[j % 128]), 2))
                .average()
                .orElseThrow());
    assertThat(result.number("error_estimate")).isBetween(error, 1.6 * error);
  }
}
