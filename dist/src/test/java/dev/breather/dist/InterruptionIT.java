package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterruptionIT {
  private static final int KILLS = 20;

  @TempDir private Path dir;

  private static List<String> command(String task, String out, String... overrides) {
    List<String> command = Launch.longTime(task, "1/2", overrides);
    command.addAll(List.of("--out", out, "--resume", "--checkpoint-every", "0.01"));
    if (task.equals("run")) {
      command.add("--no-check");
    }
    return command;
  }

  private Launch finish(List<String> command) throws Exception {
    return Launch.of(dir, Map.of(), command).succeeds();
  }

  /** What the checkpoints below a folder look like now. */
  private String checkpoints(String out) {
    try (Stream<Path> files = Files.walk(dir.resolve(out))) {
      return files
          .filter(file -> file.toString().endsWith(".checkpoint"))
          .map(file -> file + " " + file.toFile().lastModified())
          .sorted()
          .collect(Collectors.joining());
    } catch (IOException | UncheckedIOException changing) {
      return "";
    }
  }

  /** Starts a process, and returns once it has written a checkpoint. */
  private Process startWorking(List<String> command, String out) throws Exception {
    String before = checkpoints(out);
    Process process =
        Launch.builder(dir, Map.of(), command)
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve("log").toFile())
            .start();
    while (process.isAlive() && List.of("", before).contains(checkpoints(out))) {
      Thread.sleep(2);
    }
    return process;
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"ewi, 1", "strang-kick, 2"})
  void runsKilledAtRandomMomentsEndWithTheSameBits(String integrator, long seed) throws Exception {
    String[] overrides = {"integrator=" + integrator, "step=0.01", "end=100000"};
    finish(command("run", "whole", overrides));
    Random random = new Random(seed);
    int killed = 0;
    for (int attempt = 0; attempt < KILLS / 2; attempt++) {
      Process process = startWorking(command("run", "broken", overrides), "broken");
      Thread.sleep(random.nextInt(60));
      killed += process.destroyForcibly().waitFor() == 137 ? 1 : 0;
    }
    assertThat(killed).isEqualTo(KILLS / 2);
    assertThat(finish(command("run", "broken", overrides)).err())
        .contains("resuming")
        .doesNotContain("damaged");
    assertThat(dir.resolve("broken/fields.nc"))
        .hasSameBinaryContentAs(dir.resolve("whole/fields.nc"));
  }

  @Tag("slow")
  @Test
  void studyStoppedBySigtermSavesItsCellsAndKeepsOthersOut() throws Exception {
    String[] overrides = {
      "integrator=[ewi, strang]", "step=1e-6", "reference.integrator=aba1064", "reference.step=0.02"
    };
    finish(command("compare", "whole", overrides));
    Process process = startWorking(command("compare", "broken", overrides), "broken");
    assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid()).start().waitFor())
        .isZero();
    assertThat(Launch.of(dir, Map.of(), command("compare", "broken", overrides)).err())
        .contains("in use by another Breather process");
    assertThat(
            new ProcessBuilder(
                    "sh", "-c", "kill -TERM " + process.pid() + "; kill -CONT " + process.pid())
                .start()
                .waitFor())
        .isZero();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(dir.resolve("log")).content().contains("--resume goes on from here");
    finish(command("compare", "broken", overrides));
    assertThat(Launch.errorsWithoutSeconds(dir.resolve("broken")))
        .isEqualTo(Launch.errorsWithoutSeconds(dir.resolve("whole")));
  }

  @Test
  void checkpointMovesToAnotherTransform() throws Exception {
    finish(command("run", "out", "integrator=ewi", "step=0.04", "end=2"));
    Launch moved =
        Launch.of(
                dir,
                Map.of("JAVA_OPTS", "-Dbreather.vectors=false"),
                command("run", "out", "integrator=ewi", "step=0.04"))
            .succeeds();
    assertThat(moved.err()).contains("to rounding, not to the bit");
    // −1.181480152723 is the oracle's value at t = 4. The last record ends with u, ut and the
    // energy.
    byte[] file = Files.readAllBytes(dir.resolve("out/fields.nc"));
    assertThat(ByteBuffer.wrap(file).getDouble(file.length - Double.BYTES * 257))
        .isCloseTo(-1.181480152723, within(1e-10));
  }

  @Test
  void editedPluginNeverGetsAStaleResult() throws Exception {
    List<String> command = command("compare", "out", "integrator=mine", "step=0.04");
    command.addAll(List.of("--plugins", "Method.java"));
    String lei = Jars.integrator("", "\"mine\"", "");
    Files.writeString(dir.resolve("Method.java"), lei);
    assertThat(finish(command).out()).contains("3.25e-03");
    Files.writeString(dir.resolve("Method.java"), lei.replaceFirst("\\{1}", "{0.5, 0.5}"));
    assertThat(finish(command).out()).contains("2.35e-05");
  }

  /** A limit on the size of files stands in for a full disk. */
  @Test
  @Tag("thorough")
  void failedWriteIsAClearErrorAndTheRunCanGoOn() throws Exception {
    String[] overrides = {"step=0.01", "output.every=0.01"};
    finish(command("run", "whole", overrides));
    finish(command("run", "out", overrides[0], overrides[1], "end=0.1"));
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 400; exec \"$@\"", "sh"));
    limited.addAll(command("run", "out", overrides));
    Launch full = Launch.of(dir, Map.of(), limited);
    assertThat(full.status()).isEqualTo(1);
    assertThat(full.err())
        .contains("cannot write out/fields.nc", "--resume")
        .doesNotContain("\tat ");
    assertThat(finish(command("run", "out", overrides)).err()).contains("resuming");
    assertThat(dir.resolve("out/fields.nc")).hasSameBinaryContentAs(dir.resolve("whole/fields.nc"));
  }

  @Tag("slow")
  @Test
  void jobThatCannotFitIsRefusedAndAStudyRunsOnlyWhatFits() throws Exception {
    Map<String, String> small = Map.of("JAVA_OPTS", "-Xmx150m -Xmn8m");
    Launch refused = Launch.of(dir, small, command("run", "large", "step=1", "points=2^24"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("needs about", "JAVA_OPTS=-Xmx");
    assertThat(dir.resolve("large")).doesNotExist();
    List<String> study =
        command(
            "compare",
            "out",
            "domain=(0, 2*pi) x (0, 1)",
            "points=1024",
            "end=0.1",
            "step=[0.1, 0.05, 0.025]",
            "reference.step=0.0125",
            "reference.integrator=strang");
    study.addAll(List.of("--threads", "4"));
    assertThat(Launch.of(dir, small, study).succeeds().out()).contains("order");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"USR1", "USR2", "XCPU"})
  void warningOfABatchSystemSavesTheRun(String signal) throws Exception {
    Process process =
        startWorking(command("run", "out", "integrator=strang", "step=0.01", "end=1e8"), "out");
    Thread.sleep(2000);
    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
    assertThat(process.waitFor()).isGreaterThan(128);
    assertThat(Files.readString(dir.resolve("log"))).contains("the work so far is saved");
  }
}
