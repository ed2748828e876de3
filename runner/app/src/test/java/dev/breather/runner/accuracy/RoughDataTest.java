package dev.breather.runner.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.problem.Noise;
import dev.breather.runner.solution.Status;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What studies, checks and tolerances say of random data. */
class RoughDataTest {
  /** Each mode only turns, so the error in space is exactly what the grid leaves out. */
  private static final String LINEAR =
      """
      equation: cubic-klein-gordon
      parameters: {coupling: 0}
      domain: (0, 2*pi)
      points: 15
      initial:
        noise: {regularity: 1, seed: 3}
      end: 1
      step: 0.1
      integrator: strang
      """;

  @TempDir private Path dir;

  /** In sobolev(s), on 15 points. Beyond the first 10,000 pairs of modes, ξ² counts as 1. */
  private static double leftOut(long seed, double s) {
    Noise noise = new Noise(1, seed, 1, 1, Double.POSITIVE_INFINITY);
    int last = 10_000;
    double sum = 4 * Math.pow(last, 2 * (s - 1)) / (2 * (1 - s));
    for (int m = 8; m < last; m++) {
      for (int field = 0; field < 2; field++) {
        sum +=
            Math.pow(1.0 + m * m, s - 1.5)
                * (Math.pow(noise.normal(field, m), 2) + Math.pow(noise.normal(field, -m), 2));
      }
    }
    return Math.sqrt(sum);
  }

  /** The numbers come from src/test/python/rough_data.py. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          strang; 1; 8.300973e-03 3.515708e-03 1.295565e-03 4.699395e-04 1.585876e-04; 1.43
          strang; 0; 1.753923e-03 4.339126e-04 1.077602e-04 2.719039e-05 6.722722e-06; 2.01
          corrected-lie; 1; 7.724467e-03 2.078573e-03 5.564996e-04 1.467255e-04 3.861927e-05; 1.91
          corrected-lie; 0; 3.779855e-03 9.348806e-04 2.322220e-04 5.822904e-05 1.463379e-05; 2.00
          """)
  void exampleShowsOrderReductionAsNumPyDoes(String method, int s, String errors, double order)
      throws IOException {
    List<CellResult> results =
        Configs.compare(
                Files.readString(Path.of("../../examples/rough-data.yaml")),
                "integrator=" + method,
                "norm=sobolev(" + s + ")")
            .results();
    String[] expected = errors.split(" ", -1);
    for (int i = 0; i < expected.length; i++) {
      assertThat(results.get(i).error())
          .isCloseTo(Double.parseDouble(expected[i]), withinPercentage(0.1));
    }
    assertThat(Math.log(results.get(0).error() / results.get(4).error()) / Math.log(16))
        .isCloseTo(order, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0, 0.9, 0.999})
  void whatTheGridLeavesOutIsErrorInSpaceButNoWarning(double s) throws IOException {
    Call run = Call.task("run", dir, LINEAR, "norm=sobolev(" + s + ")").succeeds();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.summary("error_estimate_space") / leftOut(3, s)).isBetween(1.0, 4.0);
  }

  @Test
  void normThatTheDataLacksIsNeverVerified() throws IOException {
    Call run = Call.task("run", dir, LINEAR).succeeds();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.out()).contains("infinite in the energy norm");
    assertThat(run.file("summary.json")).contains("not-checked");
    assertThat(Call.task("run", dir, LINEAR, "step=", "tolerance=100", "--overwrite").err())
        .contains("out of reach", "initial.noise.cutoff");
    Call study = Call.task("compare", dir, LINEAR, "points=[15, 31]", "--overwrite").succeeds();
    assertThat(study.column("status")).containsOnly("floor");
    assertThat(study.out()).contains("infinite in the energy norm");
  }

  @Test
  void cutoffWithinTheGridLeavesNoErrorInSpace() throws IOException {
    Call run =
        Call.task("run", dir, LINEAR, "initial.noise.cutoff=7", "step=", "tolerance=1e-9")
            .succeeds();
    assertThat(run.summary("error_estimate_space")).isLessThan(1e-11);
    assertThat(
            Call.task(
                    "run",
                    dir,
                    LINEAR,
                    "initial.noise.cutoff=8",
                    "step=",
                    "tolerance=1e-2",
                    "--overwrite")
                .err())
        .contains("out of reach");
  }

  @Test
  void finerReferenceSeesTheSameDataForEachSeed() {
    for (CellResult result :
        Configs.compare(LINEAR, "initial.noise.seed=[1, 2]", "points=[15, 16]", "norm=sobolev(0)")
            .results()) {
      long seed = result.cell().job().problem().noise().orElseThrow().seed();
      assertThat(result.status()).isEqualTo(Status.OK);
      assertThat(result.error()).isCloseTo(leftOut(seed, 0), withinPercentage(1));
    }
  }

  @Test
  void faintNoiseHidesNoWarningAboutTheRest() throws IOException {
    assertThat(Call.task("run", dir, LINEAR, "initial.u=exp(9*cos(x))", "--no-check").err())
        .contains("too few for the initial data");
    assertThat(
            Call.task(
                    "run",
                    dir,
                    LINEAR,
                    "initial.u=3*cos(x)",
                    "initial.noise.amplitude=1e-9",
                    "parameters.coupling=1",
                    "step=0.01",
                    "--overwrite")
                .err())
        .contains("too few for the solution");
  }
}
