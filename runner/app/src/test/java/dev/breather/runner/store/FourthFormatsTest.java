package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.RunResult;
import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The folders in format-4 hold scan cells of version 3, and a checkpoint amid some measures. They
 * must never be written anew.
 */
class FourthFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/format-4");

  @Test
  void runGoesOnWithItsMeasures(@TempDir Path dir) throws IOException {
    Samples samples = new Samples(SAMPLES, dir);
    samples.copy("stopped-run");
    Call call = samples.resume("run", "stopped-run", "--no-check");
    RunResult whole =
        Breather.create()
            .withoutErrorEstimates()
            .run(Config.from(SAMPLES.resolve("stopped-run/config.yaml")));
    assertThat(call.err()).contains("resuming at t = ");
    assertThat(call.summary("value")).isCloseTo(whole.value("top"), within(1e-6));
  }

  @Test
  void scanKeepsItsMeasuresAndTheirErrors(@TempDir Path dir) throws IOException {
    Samples samples = new Samples(SAMPLES, dir);
    samples.copy("scan");
    assertThat(samples.resume("scan", "scan").file("scan.csv"))
        .isEqualTo(Files.readString(SAMPLES.resolve("scan/scan.csv")));
  }
}
