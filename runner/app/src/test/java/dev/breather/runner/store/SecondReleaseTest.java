package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.ScanResult;
import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The release cbe03b5 wrote these folders, with checkpoints of version 2 and the choices 3. They
 * must never be written anew. All solve sine-Gordon on 32 points.
 *
 * <ul>
 *   <li>run is finished: 4,000 steps to t = 20, with two observables.
 *   <li>stopped-run is the same run, which SIGTERM stopped at t = 11.81.
 *   <li>scan and compare are finished, and each has a tolerance.
 * </ul>
 */
class SecondReleaseTest {
  private static final Path SAMPLES = Path.of("src/test/resources/release-cbe03b5");

  private Samples samples;

  @BeforeEach
  void prepare(@TempDir Path dir) {
    samples = new Samples(SAMPLES, dir);
  }

  private static Call stored(String name) {
    return new Call(0, "", "", SAMPLES.resolve(name));
  }

  private static double[] numbers(Call call, String file, String column) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(call.file(file)))
        .stream()
        .map(row -> row.get(column))
        .filter(text -> !text.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void stoppedRunEndsAsTheUnbrokenOneDid() throws IOException {
    samples.copy("stopped-run");
    samples.markEvaluations("checkpoint");
    Call call = samples.resume("run", "stopped-run");
    Call unbroken = stored("run");
    assertThat(call.err()).contains("resuming at t = 11.81");
    assertThat(call.summary("evaluations")).isEqualTo(Samples.MARK + 4000);
    for (int record = 0; record <= 4; record++) {
      for (String field : List.of("u", "ut")) {
        assertThat(call.record(field, record))
            .containsExactly(unbroken.record(field, record), within(1e-11));
      }
    }
    for (String column : List.of("t", "probe", "square", "energy", "energy_drift")) {
      assertThat(numbers(call, "series.csv", column))
          .containsExactly(numbers(unbroken, "series.csv", column), within(1e-11));
    }
    assertThat(call.summary("error_estimate")).isCloseTo(8.5e-7, within(1e-7));
  }

  @Test
  void finishedRunGoesOnToALaterEnd() throws IOException {
    samples.copy("run");
    samples.markEvaluations("checkpoint");
    Call call = samples.resume("run", "run", "--set", "end=25", "--no-check");
    assertThat(call.err()).contains("resuming at t = 20");
    assertThat(call.summary("evaluations")).isEqualTo(Samples.MARK + 5000);
    assertThat(numbers(call, "series.csv", "probe"))
        .hasSize(51)
        .startsWith(numbers(stored("run"), "series.csv", "probe"));
    assertThat(call.summary("energy_end")).isCloseTo(call.summary("energy_start"), within(1e-4));
  }

  @Test
  void scanKeepsItsCellsAndTheStepsOfItsTolerance() throws IOException {
    samples.copy("scan");
    AtomicInteger bursts = new AtomicInteger();
    ScanResult result =
        Breather.create()
            .withProgress(fraction -> bursts.incrementAndGet())
            .scan(
                Config.from(SAMPLES.resolve("scan/config.yaml")),
                Output.to(samples.dir().resolve("out")).resuming());
    // Progress is reported only while a cell takes steps.
    assertThat(bursts).hasValue(0);
    assertThat(result.isVerified()).as(result.accuracy()).isTrue();
    assertThat(result.rows())
        .map(row -> row.text("chosen_integrator"))
        .containsExactly("aba1064", "blanes-moan4");
    for (String column : List.of("probe", "probe_min", "error_estimate", "chosen_step")) {
      assertThat(result.rows().stream().mapToDouble(row -> row.number(column)).toArray())
          .containsExactly(numbers(stored("scan"), "scan.csv", column));
    }
  }

  @Test
  void studyKeepsTheStepOfItsTolerance() throws IOException {
    samples.copy("compare");
    samples.markEvaluations("cell");
    Call call = samples.resume("compare", "compare");
    assertThat(numbers(call, "errors.csv", "steps")).containsExactly(28);
    assertThat(numbers(call, "errors.csv", "evaluations")).containsExactly(Samples.MARK + 28);
    assertThat(numbers(call, "errors.csv", "error_energy"))
        .containsExactly(numbers(stored("compare"), "errors.csv", "error_energy"), within(1e-11));
  }
}
