package dev.breather.runner.store;

import static dev.breather.runner.testing.Configs.LONG_TIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ResumeTest {
  private static final String RUN =
      LONG_TIME.replace("1/epsilon^2", "1").replace("0.04", "0.1").replace("lei", "ewi");

  @TempDir private Path dir;

  private Call run(String folder, String... options) throws IOException {
    return Call.task("run", dir.resolve(folder), RUN, options);
  }

  private static byte[] fields(Call call) throws IOException {
    return Files.readAllBytes(call.succeeds().folder().resolve("fields.nc"));
  }

  private static void damage(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
  }

  private static List<String> computed(Call call) {
    return call.succeeds().err().lines().filter(line -> line.startsWith("computing")).toList();
  }

  @ParameterizedTest
  @MethodSource("dev.breather.runner.testing.Configs#integrators")
  @Tag("thorough")
  void tenStepsEqualFiveAStopAndFiveMore(String name) throws IOException {
    for (String every : List.of("", "0.2")) {
      String[] options = {"integrator=" + name, "points=16", "output.every=" + every, "--no-check"};
      Call whole = run("whole" + every, options);
      run("parts" + every, options[0], options[1], options[2], options[3], "end=0.5").succeeds();
      Call parts = run("parts" + every, options[0], options[1], options[2], options[3], "--resume");
      assertThat(parts.err()).contains("resuming at t = 0.5");
      assertThat(fields(parts)).isEqualTo(fields(whole));
      assertThat(parts.summary("evaluations")).isEqualTo(whole.summary("evaluations"));
      assertThat(parts.summary("energy_start")).isEqualTo(whole.summary("energy_start"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "step=0.05, step",
    "end=1.05, step",
    "end=0.5, end",
    "points=64, points",
    "parameters.epsilon=0.5, parameters.epsilon",
    "initial.ut=0, initial.ut",
    "integrator=lei, integrator",
    "dealias=true, dealias",
    "start=0.5, start"
  })
  void changedProblemIsRefusedByItsKeyAndNothingIsTouched(String change, String key)
      throws IOException {
    Call first = run("a");
    byte[] before = fields(first);
    String config = first.file("config.yaml");
    Call second = run("a", change, "--resume");
    assertThat(second.status()).isEqualTo(2);
    assertThat(second.err()).containsPattern(": " + key + "( changed|:)");
    assertThat(fields(first)).isEqualTo(before);
    assertThat(first.file("config.yaml")).isEqualTo(config);
  }

  @ParameterizedTest
  @CsvSource({
    ".breather/work/run.checkpoint, resuming at t = 0.3",
    ".breather/work/run.identity, resuming at t = 0.6",
    "fields.nc, has changed"
  })
  void damageIsFoundAndTheRunGoesOnFromTheLastGoodState(String file, String message)
      throws IOException {
    run("parts", "end=0.3").succeeds();
    damage(run("parts", "end=0.6", "--resume").succeeds().folder().resolve(file));
    Call resumed = run("parts", "--resume");
    assertThat(resumed.err()).contains("is damaged", message);
    assertThat(fields(resumed)).isEqualTo(fields(run("whole")));
  }

  @Test
  void finishedSearchResumesWithoutAStep() throws IOException {
    byte[] before = fields(run("a", "step=", "tolerance=1e-5"));
    Call again = run("a", "step=", "tolerance=1e-5", "--resume", "--verbose");
    assertThat(computed(again)).isEmpty();
    assertThat(fields(again)).isEqualTo(before);
    assertThat(run("a", "step=", "tolerance=1e-6", "--resume").err()).contains("tolerance changed");
  }

  @Test
  void grownStudyComputesOnlyWhatIsNewOrDamaged() throws IOException {
    String study = LONG_TIME + "reference: {integrator: aba1064, step: 0.02}\n";
    Call first = Call.task("compare", dir, study, "step=[0.1, 0.05]").succeeds();
    Map<String, String> row = first.rows().get(0);
    String[] grown = {"step=[0.1, 0.05]", "integrator=[lei, ewi]", "--resume", "--verbose"};
    Call second = Call.task("compare", dir, study, grown);
    assertThat(computed(second)).hasSize(2).allMatch(line -> line.contains("ewi"));
    List<Map<String, String>> rows = second.rows();
    assertThat(rows.get(0)).isEqualTo(row);
    try (Stream<Path> files = Files.list(first.folder().resolve(".breather/work/jobs"))) {
      damage(files.filter(file -> file.toString().endsWith(".cell")).findFirst().orElseThrow());
    }
    Call third = Call.task("compare", dir, study, grown);
    assertThat(computed(third)).hasSize(1);
    assertThat(third.rows()).isEqualTo(rows);
  }

  @Test
  void folderServesOneProcessAndOneCommand() throws IOException {
    Call first = run("a").succeeds();
    assertThat(Call.task("compare", dir.resolve("a"), RUN, "--resume").err())
        .contains("does not hold the results of 'breather compare'");
    try (ResultFolder held =
        ResultFolder.open(first.folder(), ResultFolder.Mode.SHARED, "run", List.of())) {
      assertThat(run("a", "--overwrite").err()).contains(held.root() + " is in use");
    }
    assertThat(
            Call.of(
                    "run",
                    dir.resolve("a/test.yaml").toString(),
                    "--out",
                    first.folder().resolve("fields.nc/below").toString())
                .err())
        .contains("cannot write to");
  }

  @Test
  void dryRunCountsAndWritesNothing() throws IOException {
    Call call =
        Call.task("compare", dir, LONG_TIME, "step=[0.1, 0.01]", "reference.step=1e-3", "--dry-run")
            .succeeds();
    assertThat(call.out())
        .containsPattern(
            "cells +2, and 4 runs for references\nsteps +1123\nmemory .*\ndisk .*\ntime +[0-9]");
    assertThat(Call.task("run", dir, RUN, "--dry-run").succeeds().out())
        .containsPattern("steps +10\n");
    assertThat(call.folder()).doesNotExist();
  }
}
