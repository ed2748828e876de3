package dev.breather.runner.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Job;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On u″ = −u, leapfrog gives cos(nθ) with cos θ = 1 − τ²/2. Its error in u vanishes with sin t, so
 * at a multiple of π the end hides it.
 */
class WorstErrorTest {
  private static final String PENDULUM =
      """
      equation: cubic-klein-gordon
      parameters: {coupling: 0}
      domain: (0, 1)
      points: 1
      initial: {u: 1}
      end: 10*pi
      integrator: leapfrog
      norm: max
      error-at: worst
      """;

  @TempDir private Path dir;

  private static double worst(long steps) {
    double step = 10 * Math.PI / (double) steps;
    double angle = 2 * Math.asin(step / 2);
    return LongStream.rangeClosed(0, steps)
        .mapToDouble(n -> Math.abs(Math.cos((double) n * angle) - Math.cos((double) n * step)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference=", "reference.u=cos(t)", "reference.step=pi/20000"})
  void everyStepOfAShortRunCountsAndEnoughOfALongOne(String reference) {
    List<CellResult> results =
        Configs.compare(PENDULUM, "step=[pi/15, pi/400]", reference).results();
    assertThat(results.get(0).error()).isCloseTo(worst(150), withinPercentage(0.01));
    assertThat(results.get(1).error()).isCloseTo(worst(4000), withinPercentage(1));
    assertThat(
            Configs.compare(PENDULUM, "step=pi/400", "error-at=end", reference)
                .results()
                .get(0)
                .error())
        .isLessThan(worst(4000) / 1000);
  }

  @ParameterizedTest
  @ValueSource(longs = {150, 256, 257, 300, 400, 700, 100_000})
  void atLeastTwoHundredTimesAreTaken(long steps) {
    Job job = Configs.job(PENDULUM, "step=10*pi/" + steps);
    assertThat(new JobRunner(Configs.REGISTRY, 1, fraction -> {}).snapshots(job))
        .hasSizeGreaterThanOrEqualTo((int) Math.min(200, steps));
  }

  @Test
  void referenceIsJudgedAtThoseTimesToo() {
    CellResult result =
        Configs.compare(PENDULUM, "step=pi/15", "reference.step=pi/100").results().get(0);
    assertThat(result.referenceError()).isCloseTo(worst(1000), withinPercentage(3));
  }

  @Test
  void runAndToleranceGoByTheWorstErrorAlso() throws IOException {
    double fixed =
        Call.task("run", dir, PENDULUM, "step=pi/100").succeeds().summary("error_estimate");
    assertThat(fixed).isCloseTo(worst(1000), withinPercentage(3));
    assertThat(Call.task("run", dir, PENDULUM, "step=pi/100", "--resume").summary("error_estimate"))
        .isEqualTo(fixed);
    Call sought = Call.task("run", dir, PENDULUM, "tolerance=1e-5", "--overwrite").succeeds();
    assertThat(worst((long) sought.summary("steps")))
        .isBetween(2e-6, sought.summary("error_estimate"));
  }
}
