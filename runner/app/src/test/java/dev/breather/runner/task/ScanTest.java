package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.ScanResult;
import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.error.RunException;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.ProblemKind;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest {
  /** u = a cos x cos √2t. */
  static final String WAVE =
      """
      equation: cubic-klein-gordon
      parameters:
        coupling: 0
        a: [1, 2, 3]
      domain: (0, 2*pi)
      points: 16
      initial:
        u: a*cos(x)
      end: 2
      step: 0.05
      integrator: strang
      observe:
        probe: at(u, 1)
      output:
        sample: 0.1
      """;

  /** u'' = −u + u³ stays bounded from rest below u = 1. */
  private static final String[] FOCUSING = {
    "parameters.coupling=-1",
    "parameters.a=[0.5, 2, 0.7]",
    "initial.u=a",
    "end=5",
    "step=0.01",
    "--no-check"
  };

  private static final Breather BREATHER = Breather.create().withoutErrorEstimates();

  @TempDir private Path dir;

  private Call scan(String folder, String... options) throws IOException {
    return Call.task("scan", dir.resolve(folder), WAVE, options);
  }

  private Config config() throws IOException {
    return Config.from(Files.writeString(dir.resolve("wave.yaml"), WAVE));
  }

  private static List<String> column(Call call, String file, String name) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(call.file(file)))
        .stream()
        .map(row -> row.get(name))
        .toList();
  }

  private static List<Path> stored(Path out, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(ResultFolder.workFolder(out))) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  @Test
  void followsTheExactSolution() throws IOException {
    List<ScanResult.Row> rows = BREATHER.scan(config()).rows();
    assertThat(rows).hasSize(3);
    for (ScanResult.Row row : rows) {
      double height = row.number("a") * Math.cos(1);
      assertThat(row.series("probe"))
          .hasSize(21)
          .containsExactly(
              Arrays.stream(row.times()).map(t -> height * Math.cos(Math.sqrt(2) * t)).toArray(),
              within(1e-12));
      assertThat(row.number("probe_max")).isCloseTo(height, within(1e-12));
    }
    assertThatThrownBy(() -> rows.get(0).series("prob")).hasMessageContaining("probe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"damping=0", "damping=0.3"})
  void cellEqualsARunToTheBit(String medium) throws IOException {
    requireSameAsRun(WAVE, "parameters.coupling=1", medium, "--no-check");
  }

  private void requireSameAsRun(String yaml, String... options) throws IOException {
    Call scan =
        Call.task(
                "scan",
                dir.resolve("scan"),
                yaml,
                with(options, "--fields", "parameters.a=[1, 0.5]"))
            .succeeds();
    Call run =
        Call.task("run", dir.resolve("run"), yaml, with(options, "parameters.a=0.5")).succeeds();
    List<String> series = column(run, "series.csv", "probe");
    assertThat(Double.parseDouble(column(scan, "scan.csv", "probe").get(1)))
        .isEqualTo(Double.parseDouble(series.get(series.size() - 1)));
    assertThat(scan.folder().resolve(column(scan, "scan.csv", "fields").get(1)))
        .hasSameBinaryContentAs(run.folder().resolve("fields.nc"));
  }

  private static String[] with(String[] options, String... more) {
    return Stream.concat(Arrays.stream(options), Arrays.stream(more)).toArray(String[]::new);
  }

  @Test
  @Tag("slow")
  void cellWithAToleranceEqualsARunAndIsStored() throws IOException {
    String[] options = {
      "parameters.coupling=1", "points=64", "step=", "integrator=", "tolerance=1e-5"
    };
    requireSameAsRun(WAVE, options);
    Path out = dir.resolve("scan/out");
    String first = Files.readString(out.resolve("scan.csv"));
    assertThat(stored(out, ".cell")).isEmpty();
    Call again =
        scan("scan", with(options, "--fields", "parameters.a=[1, 0.5]", "--resume", "--verbose"))
            .succeeds();
    assertThat(again.err()).doesNotContain("witness");
    assertThat(again.out()).contains("2 of 2 cells");
    assertThat(again.file("scan.csv")).isEqualTo(first);
  }

  @ParameterizedTest
  @EnumSource(ProblemKind.class)
  @Tag("slow")
  void everyKindOfProblemIsScannedAndChecked(ProblemKind kind) throws IOException {
    String yaml =
        kind.yaml()
            + kind.solutionAs("initial")
            + "integrator: strang\nstep: [0.01, 0.005]\nobserve.size: integral("
            + kind.fields().get(0)
            + "^2)\n";
    Call scan = Call.task("scan", dir, yaml, "--estimate-error").succeeds();
    assertThat(scan.err()).doesNotContain("warning");
    assertThat(column(scan, "scan.csv", "status")).containsExactly("ok", "ok");
    assertThat(scan.out().replaceAll("\\s+", " "))
        .contains("Verified in 2 of 2", "The errors there are up to");
  }

  @Test
  void blowUpIsMarkedAndTheRestGoOn() throws IOException {
    Call call = scan("a", FOCUSING).succeeds();
    assertThat(column(call, "scan.csv", "status")).containsExactly("ok", "blew-up", "ok");
    assertThat(column(call, "scan.csv", "probe").get(1)).isEmpty();
    assertThat(Double.parseDouble(column(call, "scan.csv", "probe_max").get(1))).isGreaterThan(5);
    assertThat(call.err())
        .containsOnlyOnce(
            "with a = 2, the solution blew up between t = 1.02 and t = 1.03 (1 of 3 cells)");
  }

  @Test
  void threadsChangeNothing() throws IOException {
    Config config = config().with("parameters.coupling", 0.1);
    ScanResult one = Breather.create().withThreads(1).scan(config);
    ScanResult three = Breather.create().withThreads(3).scan(config);
    assertThat(three.rows().toString()).isEqualTo(one.rows().toString());
    assertThat(three.accuracy()).isEqualTo(one.accuracy()).startsWith("Verified in 3 of 3");
  }

  @Test
  void widerListComputesOnlyTheNewCells() throws IOException {
    Path out = scan("a", "--no-check").succeeds().folder();
    for (Path cell : stored(out, ".scan")) {
      Files.setLastModifiedTime(cell, FileTime.fromMillis(0));
    }
    scan("a", "--no-check", "--resume", "parameters.a=[0.5, 1, 2, 3]").succeeds();
    assertThat(stored(out, ".scan"))
        .hasSize(4)
        .filteredOn(cell -> cell.toFile().lastModified() == 0)
        .hasSize(3);
    scan("a", "--no-check", "--resume", "output.sample=0.2").succeeds();
    scan("a", "--no-check", "--resume", "observe.probe=at(u, 2)").succeeds();
    assertThat(stored(out, ".scan")).hasSize(10);
  }

  @Test
  void interruptedCellGoesOnFromItsCheckpoint() throws IOException {
    Config config =
        config()
            .with("parameters.coupling", 1)
            .with("parameters.a", 1, 0.5)
            .with("end", 200)
            .with("damping", 0.01);
    Breather single = BREATHER.withThreads(1);
    single.scan(config, Output.to(dir.resolve("whole")).withFields());
    Output broken =
        Output.to(dir.resolve("broken")).withFields().withCheckpointsEvery(Duration.ZERO);
    AtomicBoolean paused = new AtomicBoolean();
    Breather killed =
        single.withProgress(
            fraction -> {
              // Checkpoints are spaced by what they cost, so this makes a late one due.
              if (fraction > 0.65 && !paused.getAndSet(true)) {
                LockSupport.parkNanos(100_000_000);
              }
              if (fraction > 0.7) {
                throw new RunException("killed");
              }
            });
    assertThatThrownBy(() -> killed.scan(config, broken)).hasMessage("killed");
    assertThat(stored(broken.folder(), ".checkpoint")).hasSize(1);
    AtomicInteger bursts = new AtomicInteger();
    single.withProgress(fraction -> bursts.incrementAndGet()).scan(config, broken.resuming());
    for (String file : List.of("scan.csv", "series.nc")) {
      assertThat(broken.folder().resolve(file))
          .hasSameBinaryContentAs(dir.resolve("whole").resolve(file));
    }
    assertThat(stored(broken.folder(), ".checkpoint")).isEmpty();
    AtomicInteger afresh = new AtomicInteger();
    single
        .withProgress(fraction -> afresh.incrementAndGet())
        .scan(config.with("parameters.a", 0.5), Output.to(dir.resolve("one")).withFields());
    assertThat(bursts.get()).isLessThan(afresh.get());
  }

  @Test
  void lostFieldsAreComputedAgainAndOverwriteRemovesOnlyItsOwn() throws IOException {
    Call first = scan("a", "--no-check", "--fields").succeeds();
    Path fields = first.folder().resolve(column(first, "scan.csv", "fields").get(0));
    Path own = Files.move(fields, fields.resolveSibling("mine.nc"));
    scan("a", "--no-check", "--fields", "--resume").succeeds();
    assertThat(fields).hasSameBinaryContentAs(own);
    scan("a", "--no-check", "--overwrite").succeeds();
    assertThat(fields.getParent().toFile().list()).containsExactly("mine.nc");
  }

  @Test
  void faultOfAnyCellComesBeforeAnythingRuns() throws IOException {
    Call call = scan("a", "parameters.a=[1, 0, 2, 3, 4, 5]", "initial.u=log(a + sin(x/4))");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("a = 0", "initial.u");
    assertThat(call.folder()).doesNotExist();
  }

  @Test
  void resultsTooLargeForTheDiskAreRefused() throws IOException {
    Call call =
        scan(
            "a",
            "--fields",
            "observe=",
            "output.sample=",
            "points=4096",
            "end=1e11",
            "output.every=0.05");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("has room for", "output.every");
    assertThat(call.folder()).doesNotExist();
  }

  @Test
  void dryRunWritesNothingAndReferenceGetsANote() throws IOException {
    Call call = scan("a", "--dry-run", "reference.step=0.01").succeeds();
    assertThat(call.out()).containsPattern("steps +120").doesNotContain("reference");
    assertThat(call.err()).contains("a scan has no reference");
    assertThat(call.folder()).doesNotExist();
  }

  @Test
  void manyCellsAreSummedUpByTheirRanges() throws IOException {
    Call call =
        Call.task("scan", dir, WAVE, "parameters.a=linspace(1, 13, 13)", "--no-check").succeeds();
    double[] ranges =
        Arrays.stream(
                call.out()
                    .lines()
                    .filter(line -> line.startsWith("probe"))
                    .findAny()
                    .orElseThrow()
                    .split(" +", -1))
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double end = Math.cos(1) * Math.cos(2 * Math.sqrt(2));
    assertThat(ranges)
        .containsExactly(new double[] {13 * end, end, 13 * end, 13 * Math.cos(1)}, within(1e-4));
  }

  @Test
  void coarseGridIsToldOnce() throws IOException {
    Call call =
        scan("a", "--no-check", "parameters.coupling=1", "parameters.a=[0.01, 2, 3]").succeeds();
    assertThat(call.err())
        .containsOnlyOnce("warning")
        .contains("with a = 3, points: 16 are too few for the solution at t = ", "(2 of 3 cells)");
  }

  /** Stands in for sbatch: each cell is a task. */
  @Test
  void slurmTasksGiveTheResultsOfALocalScan() throws IOException {
    Call local = scan("local", "--no-check", "--fields").succeeds();
    Path out = dir.resolve("cluster");
    Experiment experiment = Configs.experiment(WAVE);
    ScanTask task =
        new ScanTask(
            experiment, new Session(Configs.REGISTRY, 1, fraction -> {}, Assurance.NONE), true);
    Path desk = ResultFolder.workFolder(out).resolve("slurm");
    Path copy = desk.resolve("test.yaml");
    try (Workspace workspace =
        task.open(new Destination(out, ResultFolder.Mode.FRESH, Duration.ofMinutes(1)))) {
      workspace.begin(experiment);
      AtomicFile.write(copy, experiment.yaml());
      AtomicFile.write(
          desk.resolve("cells.tasks"),
          task.plan().items().stream()
              .map(item -> item.key(workspace.store()))
              .collect(Collectors.joining("\n")));
    }
    String[] command =
        with(
            new String[] {"scan", copy.toString(), "--out", out.toString()},
            task.flags().toArray(String[]::new));
    Call.of(with(command, "--slurm-task", "cells:0")).succeeds();
    Call.of(with(command, "--slurm-task", "cells:2")).succeeds();
    assertThat(Call.of(with(command, "--slurm-task", "report:0")).err())
        .contains("1 run did not finish");
    Call.of(with(command, "--slurm-task", "cells:1")).succeeds();
    assertThat(Call.of(with(command, "--slurm-task", "report:0")).succeeds().file("scan.csv"))
        .isEqualTo(local.file("scan.csv"));
  }

  @Test
  void storedCellOfFormatOneIsUsed() throws IOException {
    Path jobs =
        Files.createDirectories(ResultFolder.workFolder(dir.resolve("out")).resolve("jobs"));
    for (File sample : new File("src/test/resources/scan-format-1").listFiles()) {
      Files.copy(sample.toPath(), jobs.resolve(sample.getName()));
    }
    AtomicInteger bursts = new AtomicInteger();
    ScanResult.Row row =
        BREATHER
            .withProgress(fraction -> bursts.incrementAndGet())
            .scan(config().with("parameters.a", 2), Output.to(dir.resolve("out")).resuming())
            .rows()
            .get(0);
    assertThat(bursts).hasValue(0);
    assertThat(row.series("probe")[20])
        .isEqualTo(row.number("probe"))
        .isCloseTo(2 * Math.cos(1) * Math.cos(2 * Math.sqrt(2)), within(1e-12));
  }
}
