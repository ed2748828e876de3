package dev.breather.runner.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.solution.Status;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On one linear mode, leapfrog's error in u and u_t is known, and so is every norm of it. */
class SobolevNormTest {
  private static final String MODE =
      """
      equation: cubic-klein-gordon
      parameters: {coupling: 0}
      domain: (0, 2*pi)
      points: 16
      initial: {u: cos(3*x)}
      end: 2
      integrator: leapfrog
      """;

  @TempDir private Path dir;

  /** After n of so many steps, with ω² = 1 + μ² = 10. */
  private static double error(double s, long n, long steps) {
    double omega = Math.sqrt(10);
    double half = omega / (double) steps;
    double phase = (double) n * 2 * Math.asin(half);
    double exact = (double) n * 2 * half;
    double u = Math.cos(phase) - Math.cos(exact);
    double ut = omega * (Math.sin(exact) - Math.sqrt(1 - half * half) * Math.sin(phase));
    return Math.sqrt((Math.pow(10, s) * u * u + Math.pow(10, s - 1) * ut * ut) / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"end", "worst"})
  void sweptIndexMeasuresOneRunInEachNorm(String errorAt) {
    Comparison comparison =
        Configs.compare(
            MODE,
            "step=0.05",
            "norm=sobolev(s/2)",
            "parameters.s=[-3, 0, 1, 2, 5]",
            "error-at=" + errorAt);
    assertThat(comparison.results().stream().map(result -> result.cell().job()).distinct())
        .hasSize(1);
    for (Map<String, String> row : ErrorsCsv.rows(comparison)) {
      double s = Double.parseDouble(row.get("s")) / 2;
      double expected =
          LongStream.rangeClosed(errorAt.equals("end") ? 40 : 0, 40)
              .mapToDouble(n -> error(s, n, 40))
              .max()
              .orElseThrow();
      assertThat(row).containsEntry("status", "ok");
      assertThat(Double.parseDouble(row.get("error_sobolev")))
          .isCloseTo(expected, withinPercentage(1e-6));
    }
  }

  @Test
  void columnComesLastAndOnlyWhenAskedFor() {
    assertThat(ErrorsCsv.write(Configs.compare(MODE, "step=0.05"))).doesNotContain("sobolev");
    List<Map<String, String>> rows =
        ErrorsCsv.rows(
            Configs.compare(MODE, "step=0.05", "norm=[l2, sobolev(1)]", "normalization=integral"));
    assertThat(rows.get(0).keySet()).last().isEqualTo("error_sobolev");
    assertThat(rows.get(0)).containsEntry("error_sobolev", "");
    assertThat(Double.parseDouble(rows.get(1).get("error_sobolev")))
        .isCloseTo(Math.sqrt(2 * Math.PI) * error(1, 40, 40), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, 0, 1, 6})
  void roundingIsAtTheFloorInEveryNorm(double s) {
    assertThat(
            Configs.compare(
                    MODE, "step=0.05", "integrator=strang", "points=128", "norm=sobolev(" + s + ")")
                .results()
                .get(0)
                .status())
        .isEqualTo(Status.FLOOR);
  }

  @Test
  void checkToleranceAndResumeGoByTheIndex() throws IOException {
    assertThat(
            Call.task("run", dir, MODE, "step=0.01", "norm=sobolev(-1)")
                .succeeds()
                .summary("error_estimate"))
        .isCloseTo(error(-1, 200, 200), withinPercentage(3));
    Call sought =
        Call.task("run", dir, MODE, "tolerance=1e-4", "norm=sobolev(3)", "--overwrite").succeeds();
    long steps = (long) sought.summary("steps");
    assertThat(error(3, steps, steps)).isBetween(2e-5, sought.summary("error_estimate"));
    assertThat(
            Call.task("run", dir, MODE, "tolerance=1e-4", "norm=sobolev(3.0000001)", "--resume")
                .err())
        .contains("norm changed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sobolev; needs its index
          sobolev(); needs its index
          sobolev(s=1); needs its index
          sobolev(1/0); finite
          sobolev(q); 'q'
          sobolev(400); overflows on 16 points
          h3; is not known
          """)
  void badNormIsRefused(String norm, String advice) throws IOException {
    assertThat(Call.task("run", dir, MODE, "step=0.1", "norm=" + norm).err().lines())
        .first(InstanceOfAssertFactories.STRING)
        .contains("norm: ", advice);
  }
}
