package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The folders in format-1 were written by the first release, and must never be written anew. The
 * run stands at t = 0.4, and its checkpoint has the layout of the 512-bit transform.
 */
class StoredFormatsTest {
  @TempDir private Path dir;

  private Call resume(String command, String... options) throws IOException {
    Path sample = Path.of("src/test/resources/format-1", command);
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, dir.resolve("out").resolve(sample.relativize(file)));
      }
    }
    List<String> args =
        new ArrayList<>(
            List.of(
                command,
                sample.resolve("config.yaml").toString(),
                "--out",
                dir.resolve("out").toString(),
                "--resume",
                "--verbose"));
    args.addAll(List.of(options));
    Call call = Call.of(args.toArray(String[]::new)).succeeds();
    assertThat(call.err()).doesNotContain("damaged");
    return call;
  }

  /** 1.612251317877 is the oracle's value for ewi at t = 1. */
  @Test
  void storedRunGoesOnWithItsHistoryAndItsRecords() throws IOException {
    Call call = resume("run", "--set", "end=1");
    assertThat(call.err()).contains("resuming at t = 0.4");
    assertThat(call.record("u", 0)[0]).isCloseTo(1, within(1e-14));
    assertThat(call.record("u", -1)[0]).isCloseTo(1.612251317877, within(1e-10));
  }

  @Test
  void storedStudyIsReadWithoutComputingAnything() throws IOException {
    Call call = resume("compare");
    assertThat(call.err()).doesNotContain("computing");
    Call stored = new Call(0, "", "", Path.of("src/test/resources/format-1/compare"));
    assertThat(call.column("seconds")).isEqualTo(stored.column("seconds"));
    assertThat(Double.parseDouble(call.column("error_max").get(0)))
        .isEqualTo(Double.parseDouble(stored.column("error_max").get(0)));
  }

  /** The sample's timing names a processor that no machine has. */
  @Test
  void secondsFromOtherHardwareAreMarked() throws IOException {
    Call call = resume("compare", "--set", "integrator=[strang, lei]");
    assertThat(call.out()).contains("different hardware");
    assertThat(call.column("hardware").get(0))
        .isEqualTo("sample processor, Java 17")
        .isNotEqualTo(call.column("hardware").get(1));
  }
}
