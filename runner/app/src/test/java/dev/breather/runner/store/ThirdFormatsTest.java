package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The folders in format-3 hold solutions as cells of version 3 and scan cells of version 2, and a
 * checkpoint with a monitor. They must never be written anew. Their problems are those of {@link
 * SecondReleaseTest}, and the run stands at t = 10.
 */
class ThirdFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/format-3");
  private static final Path RELEASE = Path.of("src/test/resources/release-cbe03b5");

  private Samples samples;

  @BeforeEach
  void prepare(@TempDir Path dir) {
    samples = new Samples(SAMPLES, dir);
  }

  @Test
  void runGoesOnWithWhatItsMonitorHasSeen() throws IOException {
    samples.copy("run");
    Call call = samples.resume("run", "run", "--set", "end=20", "--no-check");
    Call unbroken = new Call(0, "", "", RELEASE.resolve("run"));
    assertThat(call.err()).contains("resuming at t = 10");
    assertThat(call.record("u", -1)).containsExactly(unbroken.record("u", -1), within(1e-11));
    assertThat(call.summary("energy_start"))
        .isCloseTo(unbroken.summary("energy_start"), within(1e-13));
    assertThat(call.summary("energy_drift"))
        .isGreaterThanOrEqualTo(
            new Call(0, "", "", SAMPLES.resolve("run")).summary("energy_drift"));
  }

  @Test
  void scanComputesNothingAgain() throws IOException {
    samples.copy("scan");
    AtomicInteger bursts = new AtomicInteger();
    Breather.create()
        .withProgress(fraction -> bursts.incrementAndGet())
        .scan(
            Config.from(SAMPLES.resolve("scan/config.yaml")),
            Output.to(samples.dir().resolve("out")).resuming());
    assertThat(bursts).hasValue(0);
    assertThat(Files.readAllLines(samples.dir().resolve("out/scan.csv")))
        .isEqualTo(
            Files.readAllLines(SAMPLES.resolve("scan/scan.csv")).stream()
                .map(line -> line + (line.startsWith("a,") ? ",probe_error" : ","))
                .toList());
  }

  @Test
  void studyComputesNothingAgain() throws IOException {
    samples.copy("compare");
    Call call = samples.resume("compare", "compare");
    assertThat(call.err()).doesNotContain("computing");
    assertThat(call.column("energy_drift"))
        .isEqualTo(new Call(0, "", "", SAMPLES.resolve("compare")).column("energy_drift"));
  }
}
