package dev.breather.runner.cli;

import static dev.breather.runner.testing.Configs.LINEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir private Path dir;

  @Test
  void runSaysWhenItShortensTheStep() throws IOException {
    Call call = Call.task("run", dir, LINEAR, "end=0.25").succeeds();
    assertThat(call.err()).contains("3 equal steps of 0.0833333");
    assertThat(call.summary("step")).isEqualTo(0.25 / 3);
    assertThat(call.summary("time")).isEqualTo(0.25);
    assertThat(call.summary("evaluations")).isEqualTo(3);
    assertThat(call.summary("energy_end")).isCloseTo(Math.PI, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "--version", "run --help", "run CONFIG --dry-run"})
  void outputToAFullDiskIsAFailure(String call) throws IOException {
    String config = Files.writeString(dir.resolve("wave.yaml"), LINEAR).toString();
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int unused) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.execute(
            new PrintStream(full, false, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false,
            Arrays.stream(call.split(" "))
                .map(word -> word.replace("CONFIG", config))
                .toArray(String[]::new));
    assertThat(status).isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("cannot write to standard output");
  }

  @Test
  void resultsAreOnlyReplacedWhenAskedAndOtherFilesNever() throws IOException {
    Call first = Call.task("run", dir, LINEAR).succeeds();
    Files.writeString(first.folder().resolve("notes.txt"), "mine");
    Call second = Call.task("run", dir, LINEAR, "end=2");
    assertThat(second.status()).isEqualTo(2);
    assertThat(second.err()).contains("--overwrite");
    assertThat(Call.task("run", dir, LINEAR, "--overwrite", "initial.u=1/x").status()).isEqualTo(2);
    assertThat(first.summary("time")).isEqualTo(1);
    assertThat(Call.task("run", dir, LINEAR, "end=2", "--overwrite").succeeds().summary("time"))
        .isEqualTo(2);
    assertThat(first.file("notes.txt")).isEqualTo("mine");
  }

  @Test
  void usersOwnFileOfTheSameNameIsKept() throws IOException {
    Path own = Files.writeString(dir.resolve("config.yaml"), LINEAR);
    assertThat(Call.of("run", own.toString(), "--out", dir.toString(), "--overwrite").err())
        .contains("Breather did not write it");
    assertThat(own).hasContent(LINEAR);
  }

  @Test
  void blowUpStopsARunButIsAFindingInAComparison() throws IOException {
    Call run =
        Call.task("run", dir, LINEAR, "parameters.coupling=-1", "initial.u=10", "step=0.001");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("blew up between t = 0.18\\d* and t = 0.1[89]")
        .doesNotContain("\tat ");
    assertThat(run.summary("time")).isEqualTo(0.18);
    Call compare =
        Call.task(
                "compare",
                dir,
                LINEAR,
                "parameters.coupling=[-1, 1]",
                "initial.u=10",
                "step=0.001",
                "reference.step=1e-5",
                "--overwrite")
            .succeeds();
    assertThat(compare.column("status")).containsExactly("blew-up", "ok");
    assertThat(compare.column("error_l2").get(0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(-1)", "1/x"})
  void dataThatIsNotFiniteNamesTheFormulaAndThePoint(String formula) throws IOException {
    Call call = Call.task("compare", dir, LINEAR, "initial.u=" + formula);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("initial.u", formula, "x = 0");
    assertThat(call.folder()).doesNotExist();
  }

  @Test
  void integralNormalizationScalesAllButTheMaximum() throws IOException {
    List<Map<String, String>> rows =
        Call.task(
                "compare",
                dir,
                Configs.LONG_TIME,
                "normalization=[mean, integral]",
                "reference.step=1e-3")
            .succeeds()
            .rows();
    assertThat(
            Double.parseDouble(rows.get(1).get("error_h2"))
                / Double.parseDouble(rows.get(0).get("error_h2")))
        .isCloseTo(Math.sqrt(2 * Math.PI), within(1e-12));
    assertThat(rows.get(1).get("error_max")).isEqualTo(rows.get(0).get("error_max"));
  }

  @Test
  void wrongCallsExitWithTwo() throws IOException {
    assertRefused(Call.of(), "subcommand", "breather --help");
    assertRefused(Call.of("compar"), "'compar'", "compare");
    assertRefused(Call.of("run", "missing.yaml"), "missing.yaml", "no such file");
    assertRefused(Call.task("run", dir, LINEAR, "step=[0.1, 0.2]"), "--set 'step=0.1'");
    assertRefused(Call.task("run", dir, LINEAR, "--threads", "0"), "--threads");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  private static void assertRefused(Call call, String... reasons) {
    assertThat(call.status()).as(call.err()).isEqualTo(2);
    assertThat(call.err()).contains(reasons).doesNotContain("\tat ");
    assertThat(call.out()).isEmpty();
  }

  @Test
  void listShowsOrderCostAndParameters() {
    assertThat(Call.of("list").succeeds().out())
        .containsPattern("strang-kick +2 +1 ")
        .contains("epsilon = 1, coupling = 1", "fourier");
  }

  @ParameterizedTest
  @CsvSource({
    "true, '\r[###############---------------] 50%, 10 s left'",
    "false, 'progress: 50%, 10 s left'"
  })
  void progressGivesTheTimeLeft(boolean interactive, String expected) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    ProgressBar bar =
        new ProgressBar(
            new Terminal(new PrintStream(err, true, StandardCharsets.UTF_8), interactive),
            clock::get);
    bar.progressed(0);
    assertThat(err.size()).isZero();
    clock.set(10_000_000_000L);
    bar.progressed(0.5);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains(expected);
  }

  @Test
  void pluginProjectNeedsAnInstallation() {
    Call call = Call.of("plugin", "new", "my-method");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("this command needs an installation");
  }
}
