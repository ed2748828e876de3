package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.StudyResult;
import dev.breather.runner.check.Checklist;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** outside, reference.file, the norms of u alone, and what integrators report. */
final class RefereeTest {
  /** Here u = cos(x) cos(ωt) with ω² = 1 + m². */
  private static final String WAVE =
      """
      equation: u_tt - u_xx + m^2*u = 0
      parameters.m: [1, 2]
      domain: (0, 2*pi)
      points: 8
      initial.u: cos(x)
      end: 1
      step: [1/3, 1/6, 1/12]
      """;

  @TempDir Path dir;

  /** A method whose error is step²·cos(x), with the keys to five digits. */
  private void writeResults(int points, double time, int... counts) throws IOException {
    StringBuilder table = new StringBuilder("m,step,t,x,u,evaluations\n");
    for (int m = 1; m <= 2; m++) {
      for (int count : counts) {
        for (int j = 0; j < points; j++) {
          double x = 2 * Math.PI * j / points;
          table.append(
              String.format(
                  Locale.ROOT,
                  "%d,%.4e,%s,%s,%s,%d%n",
                  m,
                  1.0 / count,
                  time,
                  x,
                  Math.cos(x) * (Math.cos(Math.hypot(1, m)) + Math.pow(count, -2)),
                  3 * count));
        }
      }
    }
    Files.writeString(dir.resolve("mine.csv"), table);
  }

  private Call compare(String... options) throws IOException {
    return Call.task(
        "compare",
        dir,
        WAVE + "integrator: [mine, strang]\noutside.mine: mine.csv\nnorm: max\n",
        options);
  }

  private static List<Map<String, String>> rows(Call call, String method) throws IOException {
    return call.rows().stream().filter(row -> method.equals(row.get("integrator"))).toList();
  }

  @Test
  void aMethodFromOutsideIsMeasuredLikeAnyOther() throws IOException {
    writeResults(8, 1, 3, 6, 12);
    Call call = compare().succeeds();
    assertThat(rows(call, "mine"))
        .hasSize(6)
        .allSatisfy(
            row -> {
              int steps = Integer.parseInt(row.get("steps"));
              assertThat(Double.parseDouble(row.get("error_max")))
                  .isCloseTo(Math.pow(steps, -2), within(1e-10));
              assertThat(row)
                  .containsEntry("evaluations", "" + 3 * steps)
                  .containsEntry("error_energy", "");
            });
    assertThat(call.out()).contains("error ~ step^2.00");
    assertThat(call.file("figures/error-step-methods.svg")).contains("mine");
  }

  @Test
  void aMissingCellIsNamed() throws IOException {
    writeResults(8, 1, 3, 6);
    Call call = compare().succeeds();
    assertThat(rows(call, "mine"))
        .extracting(row -> row.get("status"))
        .containsExactly("ok", "ok", "failed", "ok", "ok", "failed");
    assertThat(call.err()).contains("has no result for", "step=0.0833");
  }

  @ParameterizedTest
  @CsvSource({"16, 1, its grid has 16 points", "8, 0.9, is at t = 0.9"})
  void aWrongGridOrEndGivesNoError(int points, double time, String message) throws IOException {
    writeResults(points, time, 3, 6, 12);
    Call call = compare();
    assertThat(rows(call, "mine")).hasSize(6).allMatch(row -> "".equals(row.get("error_max")));
    assertThat(call.err()).contains(message);
  }

  @Test
  void aDryRunListsTheCellsBeforeThereIsAFile() throws IOException {
    assertThat(compare("--dry-run").succeeds().out())
        .containsPattern("mine +m = 2, step = 0.16666+\\d +8 +1 +missing");
  }

  @Test
  void aNormThatNeedsTheMissingRateIsRefused() throws IOException {
    writeResults(8, 1, 3, 6, 12);
    assertThat(compare("norm=energy").err())
        .contains("has no time derivative, and the energy norm needs it");
  }

  @Test
  void aRunServesAsAReferenceFile() throws IOException {
    String yaml = WAVE.replace("[1, 2]", "2") + "integrator: strang\nmass: 0\n";
    Path stored =
        Files.copy(
            Call.task("run", dir, yaml, "step=0.01", "mass=2", "points=16")
                .succeeds()
                .folder()
                .resolve("fields.nc"),
            dir.resolve("exact.nc"));
    List<String> fromFile =
        Call.task("compare", dir, yaml, "reference.file=" + stored, "--overwrite")
            .succeeds()
            .column("error_energy");
    List<String> exact =
        Call.task(
                "compare",
                dir,
                yaml,
                "reference.u=cos(x)*cos(sqrt(5)*t)",
                "reference.ut=(cos(x)*cos(sqrt(5)*t))_t",
                "--overwrite")
            .succeeds()
            .column("error_energy");
    for (int i = 0; i < 3; i++) {
      assertThat(Double.parseDouble(fromFile.get(i)))
          .isCloseTo(Double.parseDouble(exact.get(i)), within(1e-12));
    }
    assertThat(
            Call.task("compare", dir, yaml, "reference.file=" + stored, "end=2", "--overwrite")
                .err())
        .contains("is at t = 1, and the run ends at 2");
  }

  /** The error is 0.1 cos(2x) in u and 0.3 in u_t. */
  @ParameterizedTest
  @CsvSource({
    "h1, error_h1, 1, 0.025",
    "hs(2), error_hs, 1, 0.125",
    "energy, error_energy, 1/3, 0.035"
  })
  void norms(String norm, String column, String weight, double square) throws IOException {
    Call call =
        Call.task(
                "compare",
                dir,
                WAVE,
                "parameters.m=1",
                "step=1",
                "integrator=strang",
                "norm=" + norm,
                "ut-weight=" + weight,
                "reference.u=cos(x)*cos(sqrt(2)*t) + 0.1*t*cos(2*x)",
                "reference.ut=(cos(x)*cos(sqrt(2)*t))_t + 0.3*t")
            .succeeds();
    assertThat(Double.parseDouble(call.column(column).get(0)))
        .isCloseTo(Math.sqrt(square), within(1e-12));
  }

  @Test
  void aRangeIsHeadedAsPapersDo() throws IOException {
    assertThat(
            Call.task(
                    "compare",
                    dir,
                    WAVE,
                    "step=geomspace(1/3, 1/48, 3)",
                    "integrator=strang",
                    "mass=0")
                .succeeds()
                .file("table.tex"))
        .contains("$\\tau_0/4$ & $\\tau_0/4^{2}$");
  }

  /** It claims uniform accuracy wrongly, and reports what it is told. */
  private record Curious(Integrator method) implements Integrator {
    @Override
    public String name() {
      return "curious";
    }

    @Override
    public int order() {
      return 2;
    }

    @Override
    public int evaluationsPerStep() {
      return 1;
    }

    @Override
    public boolean isUniformlyAccurate() {
      return true;
    }

    @Override
    public Stepper stepper(Oscillators system) {
      Stepper inner = method.stepper(system);
      return new Stepper() {
        @Override
        public void advance(long first, int count) {
          inner.advance(first, count);
        }

        @Override
        public Map<String, Double> diagnostics() {
          return Map.of(
              "shortest",
              Arrays.stream(system.wavenumbers()).max().orElseThrow(),
              "told",
              system.parameters().get("epsilon"),
              "detuning",
              Arrays.stream(system.detuning()).max().orElseThrow());
        }
      };
    }
  }

  private static Curious curious() {
    return new Curious(Configs.REGISTRY.integrators().find("strang").orElseThrow().provider());
  }

  @Test
  void anIntegratorsOwnNumbersBecomeColumns() {
    Config config =
        Config.named("own")
            .with("equation", "nonrelativistic-klein-gordon")
            .with("parameters.epsilon", 1e-6)
            .with("domain", "(0, 2*pi)")
            .with("points", 8)
            .with("initial.u", 1)
            .with("end", 1e-12)
            .with("step", 1e-13)
            .with("integrator", "curious");
    StudyResult.Row row = Breather.create().withProvider(curious()).compare(config).rows().get(0);
    assertThat(List.of(row.number("shortest"), row.number("told"))).containsExactly(4.0, 1e-6);
    assertThat(row.number("detuning")).isCloseTo(8e-12, withinPercentage(1e-8));
  }

  @Test
  void theKitTestsAClaimOfUniformAccuracy() {
    assertThat(
            Checklist.of(Registry.describe(curious(), Origin.of(Curious.class)), Configs.REGISTRY))
        .anyMatch(verdict -> verdict.toString().contains("but isUniformlyAccurate() says 2"));
  }
}
