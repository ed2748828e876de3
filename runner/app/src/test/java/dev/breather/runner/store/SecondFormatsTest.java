package dev.breather.runner.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The folders in format-2 hold the formats that came with damping, observables and scans. They must
 * never be written anew. Every problem in them has the damping 0.2.
 *
 * <ul>
 *   <li>run stands at t = 0.4, with two fields on legendre, a budget and samples.
 *   <li>compare and scan are finished.
 *   <li>stopped-compare and stopped-scan each hold the checkpoint of a cell of 2,000 steps.
 * </ul>
 */
class SecondFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/format-2");
  private static final String STOPPED_CELL = "066eba71294572f0b3de7942311a4228.scan";

  private Samples samples;

  @BeforeEach
  void prepare(@TempDir Path dir) {
    samples = new Samples(SAMPLES, dir);
  }

  /** Solves q'' + 0.2 q' + stiffness q = 0 from rest at q = 1. */
  private static double oscillator(double stiffness, double t) {
    double omega = Math.sqrt(stiffness - 0.01);
    return Math.exp(-0.1 * t) * (Math.cos(omega * t) + 0.1 / omega * Math.sin(omega * t));
  }

  private static double[] numbers(Call call, String file, String column) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(call.file(file)))
        .stream()
        .mapToDouble(row -> Double.parseDouble(row.get(column)))
        .toArray();
  }

  @Test
  void runGoesOnWithItsFieldsSamplesAndBudget() throws IOException {
    samples.copy("run");
    Call call = samples.resume("run", "run", "--set", "end=1", "--no-check");
    assertThat(call.err()).contains("resuming at t = 0.4");
    assertThat(call.record("b", 1)[3]).isCloseTo(oscillator(2, 0.2), within(1e-9));
    assertThat(call.record("b", -1)[3]).isCloseTo(oscillator(2, 1), within(1e-9));
    double[] edge = numbers(call, "series.csv", "edge");
    assertThat(edge).hasSize(11);
    for (int i = 0; i < edge.length; i++) {
      assertThat(edge[i]).isCloseTo(oscillator(1 + Math.PI * Math.PI, i / 10.0), within(1e-9));
    }
    try (FieldsReader fields = FieldsReader.open(call.folder().resolve("fields.nc"))) {
      int last = fields.records() - 1;
      assertThat(fields.scalar("work", last))
          .isNegative()
          .isCloseTo(fields.scalar("energy", last) - fields.scalar("energy", 0), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"budget", "samples"})
  void partOfALaterFormatIsRefusedAndKept(String part) throws IOException {
    samples.copy("run");
    Path out = samples.dir().resolve("out");
    Path checkpoint = out.resolve(".breather/work/run.checkpoint");
    Samples.postdate(checkpoint, part);
    byte[] stored = Files.readAllBytes(checkpoint);
    String config = SAMPLES.resolve("run/config.yaml").toString();
    Call call = Call.of("run", config, "--out", out.toString(), "--resume", "--set", "end=1");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(part, "has format 99", "update Breather");
    assertThat(checkpoint).hasBinaryContent(stored);
    for (String file : List.of("fields.nc", ".breather/work/run.samples")) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(SAMPLES.resolve("run").resolve(file));
    }
  }

  @Test
  void studyKeepsItsCellsAndTheirBudgets() throws IOException {
    samples.copy("compare");
    samples.markEvaluations("cell");
    Call call = samples.resume("compare", "compare");
    assertThat(numbers(call, "errors.csv", "evaluations"))
        .containsExactly(Samples.MARK + 20, Samples.MARK + 2000);
    assertThat(call.column("energy_drift"))
        .isEqualTo(new Call(0, "", "", SAMPLES.resolve("compare")).column("energy_drift"));
  }

  @Test
  void stoppedStudyGoesOnFromItsCellsCheckpoint() throws IOException {
    samples.copy("stopped-compare");
    samples.markEvaluations("checkpoint");
    Call call = samples.resume("compare", "stopped-compare");
    assertThat(numbers(call, "errors.csv", "evaluations")).containsExactly(20, Samples.MARK + 2000);
    Call unbroken = new Call(0, "", "", SAMPLES.resolve("compare"));
    for (String column : List.of("error_energy", "energy_drift")) {
      assertThat(numbers(call, "errors.csv", column))
          .containsExactly(numbers(unbroken, "errors.csv", column), within(1e-11));
    }
  }

  @Test
  void scanWritesTheSameSeriesFromItsStoredCells() throws IOException {
    samples.copy("scan");
    assertThat(resumeScan("scan")).isZero();
    String stored = Files.readString(SAMPLES.resolve("scan/series.nc"), ISO_8859_1);
    assertThat(samples.dir().resolve("out/series.nc"))
        .hasBinaryContent(stored.replace("0.1.0", Breather.version()).getBytes(ISO_8859_1));
  }

  @Test
  void stoppedScanKeepsTheSamplesBeforeItsCheckpoint() throws IOException {
    samples.copy("stopped-scan");
    int resumed = resumeScan("stopped-scan");
    Call call = new Call(0, "", "", samples.dir().resolve("out"));
    double end = oscillator(2, 2);
    assertThat(numbers(call, "scan.csv", "probe"))
        .containsExactly(new double[] {end, 2 * end}, within(1e-11));
    assertThat(numbers(call, "scan.csv", "probe_max"))
        .containsExactly(new double[] {1, 2}, within(1e-14));
    try (Stream<Path> files = Files.walk(call.folder())) {
      Files.delete(
          files.filter(file -> file.toString().endsWith(STOPPED_CELL)).findAny().orElseThrow());
    }
    assertThat(resumed).isPositive().isLessThan(resumeScan("stopped-scan"));
  }

  /** Counts the reports of progress, which come only while a cell takes steps. */
  private int resumeScan(String name) {
    AtomicInteger bursts = new AtomicInteger();
    Breather.create()
        .withoutErrorEstimates()
        .withProgress(fraction -> bursts.incrementAndGet())
        .scan(
            Config.from(SAMPLES.resolve(name).resolve("config.yaml")),
            Output.to(samples.dir().resolve("out")).resuming());
    return bursts.get();
  }
}
