package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The folders in format-1 were written by the first release, and must never be written anew.
 *
 * <ul>
 *   <li>run stands at t = 0.4, and its checkpoint has the layout of the 512-bit transform.
 *   <li>compare is finished.
 *   <li>stopped-compare holds a run for the reference, and its cell's checkpoint at step 61 of 200.
 *   <li>stopped-tolerance holds five runs of the search, and the last run's checkpoint at step 35
 *       of 41.
 * </ul>
 *
 * <p>The last two were stopped by SIGTERM, and have the layout of JTransforms.
 */
class StoredFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/format-1");
  private static final long MARK = 1_000_000;

  @TempDir private Path dir;

  private void copy(String name) throws IOException {
    Path sample = SAMPLES.resolve(name);
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, dir.resolve("out").resolve(sample.relativize(file)));
      }
    }
  }

  private Call resume(String command, String sample, String... options) {
    List<String> args =
        new ArrayList<>(
            List.of(
                command,
                SAMPLES.resolve(sample).resolve("config.yaml").toString(),
                "--out",
                dir.resolve("out").toString(),
                "--resume",
                "--verbose"));
    args.addAll(List.of(options));
    Call call = Call.of(args.toArray(String[]::new)).succeeds();
    assertThat(call.err()).doesNotContain("damaged");
    return call;
  }

  /**
   * Adds MARK to the count of evaluations in each copied cell or checkpoint. Work that is computed
   * again gives the same fields, but loses the mark.
   */
  private void markEvaluations(String kind) throws IOException {
    try (Stream<Path> files = Files.walk(dir)) {
      for (Path file : files.filter(path -> path.toString().endsWith("." + kind)).toList()) {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        bytes.getLong(); // BREATHER
        skipText(bytes); // the kind
        bytes.getLong(); // the version
        for (long texts = 2 * bytes.getLong(); texts > 0; texts--) {
          skipText(bytes); // the identity
        }
        if (kind.equals("cell")) {
          skipText(bytes); // why it blew up
        } else {
          bytes.getLong(); // the steps
        }
        bytes.putLong(bytes.position(), bytes.getLong(bytes.position()) + MARK);
        int length = bytes.limit() - Long.BYTES;
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 0, length);
        Files.write(file, bytes.putLong(length, checksum.getValue()).array());
      }
    }
  }

  private static void skipText(ByteBuffer bytes) {
    int length = (int) bytes.getLong();
    bytes.position(bytes.position() + length);
  }

  private static double first(Call call, String column) throws IOException {
    return Double.parseDouble(call.column(column).get(0));
  }

  /** 1.612251317877 is the oracle's value for ewi at t = 1. */
  @Test
  void storedRunGoesOnWithItsHistoryAndItsRecords() throws IOException {
    copy("run");
    Call call = resume("run", "run", "--set", "end=1");
    assertThat(call.err()).contains("resuming at t = 0.4");
    assertThat(call.record("u", 0)[0]).isCloseTo(1, within(1e-14));
    assertThat(call.record("u", -1)[0]).isCloseTo(1.612251317877, within(1e-10));
  }

  @Test
  void storedStudyComputesOnlyTheWitnessOfItsReference() throws IOException {
    copy("compare");
    Call call = resume("compare", "compare");
    assertThat(call.err()).contains("now chosen differently");
    assertThat(call.err().lines().filter(line -> line.startsWith("computing")))
        .allMatch(line -> line.contains("blanes-moan6"));
    assertThat(resume("compare", "compare").err())
        .doesNotContain("computing", "chosen differently");
    Call stored = new Call(0, "", "", SAMPLES.resolve("compare"));
    assertThat(call.column("seconds")).isEqualTo(stored.column("seconds"));
    assertThat(first(call, "error_max")).isEqualTo(first(stored, "error_max"));
  }

  /** The sample's timing names a processor that no machine has. */
  @Test
  void secondsFromOtherHardwareAreMarked() throws IOException {
    copy("compare");
    Call call = resume("compare", "compare", "--set", "integrator=[strang, lei]");
    assertThat(call.out()).contains("different hardware");
    assertThat(call.column("hardware").get(0))
        .isEqualTo("sample processor, Java 17")
        .isNotEqualTo(call.column("hardware").get(1));
  }

  /** The numbers are those of the release's unbroken study. */
  @Test
  void stoppedStudyEndsAsAnUnbrokenOne() throws IOException {
    copy("stopped-compare");
    Call call = resume("compare", "stopped-compare");
    assertThat(first(call, "error_energy")).isCloseTo(8.86083259e-6, within(1e-13));
    assertThat(first(call, "energy_drift")).isCloseTo(1.932751725e-5, within(1e-13));
    assertThat(first(call, "evaluations")).isEqualTo(200);
  }

  @Test
  void stoppedStudyGoesOnFromItsCellsCheckpoint() throws IOException {
    copy("stopped-compare");
    markEvaluations("checkpoint");
    assertThat(first(resume("compare", "stopped-compare"), "evaluations")).isEqualTo(MARK + 200);
  }

  /** The values at the end are those of blanes-moan6 with step 0.001, and the tolerance is 1e-7. */
  @Test
  void stoppedSearchMeetsItsToleranceAndKeepsItsRecords() throws IOException {
    copy("stopped-tolerance");
    Call call = resume("run", "stopped-tolerance");
    assertThat(call.summary("error_estimate")).isLessThan(1e-7);
    assertThat(call.record("u", 0)[0]).isCloseTo(0.2, within(1e-14));
    assertThat(call.record("u", -1)[0]).isCloseTo(0.115835933764, within(1e-7));
    assertThat(call.record("ut", -1)[0]).isCloseTo(-0.224847983665, within(1e-7));
  }

  /** The release chose other steps, so its search cannot go on where it stood. */
  @Test
  void stoppedSearchStartsAgainWithANote() throws IOException {
    copy("stopped-tolerance");
    markEvaluations("checkpoint");
    Call call = resume("run", "stopped-tolerance");
    assertThat(call.err()).contains("now chosen differently").doesNotContain("resuming at");
    assertThat(call.summary("evaluations")).isLessThan(MARK);
  }

  @Test
  void drivenRunThatKeptNoBudgetGoesOnWithoutOne() throws IOException {
    copy("driven-run");
    Call call = resume("run", "driven-run", "--set", "end=1");
    assertThat(call.err()).contains("resuming at t = 0.4");
    assertThat(call.out()).containsPattern("energy balance +not known");
    double root = Math.sqrt(2);
    assertThat(call.record("u", -1)[0])
        .isCloseTo(Math.cos(root) + Math.sin(1) - Math.sin(root) / root, within(2e-3));
  }

  @Test
  void drivenCellThatKeptNoBudgetHasNoDrift() throws IOException {
    copy("driven-compare");
    Call call = resume("compare", "driven-compare", "--set", "step=[0.1, 0.02]");
    assertThat(call.column("energy_drift").get(0)).isEmpty();
    assertThat(Double.parseDouble(call.column("energy_drift").get(1))).isLessThan(1e-3);
  }
}
