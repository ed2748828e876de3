package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The folders in plain-transforms stand at t = 0.4. They were written when JTransforms served these
 * grids and dealiasing went through values, and must never be written anew.
 */
class OtherTransformsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/plain-transforms");

  @TempDir private Path dir;

  private Call resume(String command, String name, String... options) throws IOException {
    Path sample = SAMPLES.resolve(name);
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, dir.resolve("out").resolve(sample.relativize(file)));
      }
    }
    return Call.task(command, dir, Files.readString(sample.resolve("config.yaml")), options)
        .succeeds();
  }

  /** The values are those at the sixth point and t = 1, from unbroken runs of that Breather. */
  @ParameterizedTest
  @CsvSource({
    "two-hundred, 1.580432000734490, 0.602196740516417",
    "cosine, 1.889132889619526, 0.427706848785546",
    "multistep, 1.508683200723967, -0.127068883208765",
    "sine, 0.023739091784390, -0.369207250714293",
    "dealias, 1.104172772407504, 0.164025066458713",
  })
  void runEndsAsAnUnbrokenOneDid(String name, double u, double ut) throws IOException {
    Call call = resume("run", name, "--resume", "--no-check", "end=1");
    assertThat(call.err()).contains("resuming at t = 0.4");
    assertThat(call.record("u", -1)[5]).isCloseTo(u, within(1e-12));
    assertThat(call.record("ut", -1)[5]).isCloseTo(ut, within(1e-11));
  }

  @Test
  void storedCellsAreNotComputedAgain() throws IOException {
    Call call = resume("compare", "cells", "--resume", "--verbose");
    assertThat(call.err()).doesNotContain("computing");
    Call stored = new Call(0, "", "", SAMPLES.resolve("cells"));
    assertThat(call.column("seconds")).isEqualTo(stored.column("seconds"));
    assertThat(Double.parseDouble(call.column("error_max").get(0)))
        .isCloseTo(Double.parseDouble(stored.column("error_max").get(0)), within(1e-13));
  }
}
