package dev.breather.runner.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountAdviceTest {
  private static final String LONG = "end=2e5";

  private static Optional<String> note(String... overrides) {
    return CountAdvice.note(Configs.experiment(Configs.LONG_TIME, overrides));
  }

  @ParameterizedTest
  @CsvSource({"fourier, 1001, 1000", "fourier, 127, 128", "sine, 399, 400", "cosine, 1012, 1024"})
  void longRunOnASlowCountIsToldTheNearestFastOne(String space, int slow, int fast) {
    assertThat(note(LONG, "space=" + space, "points=" + slow).orElseThrow())
        .contains("points: " + slow + " has", "is " + fast + ",");
    assertThat(note(LONG, "space=" + space, "points=" + fast)).isEmpty();
  }

  @Test
  void onlyTheSlowAxisMoves() {
    assertThat(note("end=1000", "domain=(0, 6) x (0, 6)", "points=200x121").orElseThrow())
        .contains("is 200x120,");
  }

  @Test
  void toleranceCountsByItsSpan() {
    assertThat(note(LONG, "points=1001", "step=", "tolerance=1e-6")).isPresent();
    assertThat(note("points=1001", "step=", "tolerance=1e-6")).isEmpty();
  }

  @Test
  void shortRunsTinyGridsSweepsOfPointsAndPolynomialsGetNoNote() {
    assertThat(note("points=1001")).isEmpty();
    assertThat(note("end=1e7", "points=14")).isEmpty();
    assertThat(note(LONG, "points=[1001, 1003]")).isEmpty();
    assertThat(note(LONG, "points=43", "space=legendre")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"run, step=0.04", "compare, 'step=[0.04, 0.02]'", "scan, 'step=[0.04, 0.02]'"})
  void dryRunsSayItOnce(String command, String step, @TempDir Path dir) throws IOException {
    Call call = Call.task(command, dir, Configs.LONG_TIME, LONG, "points=1001", step, "--dry-run");
    assertThat(call.succeeds().err()).containsOnlyOnce("nearest fast count");
  }
}
