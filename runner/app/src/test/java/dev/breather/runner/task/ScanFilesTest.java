package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.observe.Series;
import dev.breather.runner.output.ResultFiles;
import dev.breather.runner.plot.TileMap;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Status;
import dev.breather.runner.solution.Trajectory;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of scans whose cells are made up, so that every number is known. */
class ScanFilesTest {
  private static final String CONFIG =
      """
      equation: custom
      parameters:
        a: 1
        b: 1
      force: a*b*u
      domain: (0, 2*pi)
      points: 8
      initial:
        u: 1
      end: 1
      step: 0.125
      integrator: strang
      observe:
        f: at(u, 0)
      """;

  @TempDir private Path dir;

  /** f = a + t in quarters, up to the end. A cell with a = 3 blows up, and one with a = 5 fails. */
  private static CellSolution madeUp(Cell cell) {
    double a = Objects.requireNonNull(cell.parameters().get("a"));
    Status status = a == 3 ? Status.BLEW_UP : a == 5 ? Status.FAILED : Status.OK;
    double end = status == Status.OK ? cell.job().clock().end() : 0.5;
    double[] times =
        IntStream.rangeClosed(0, (int) Math.ceil(4 * end))
            .mapToDouble(i -> Math.min(end, i / 4.0))
            .toArray();
    Series series =
        status == Status.FAILED
            ? Series.EMPTY
            : new Series(
                List.of("f"), times, List.of(Arrays.stream(times).map(t -> a + t).toArray()));
    Map<Quantity.Observed, Estimate> values = new LinkedHashMap<>();
    double[] four = {status == Status.OK ? a + end : Double.NaN, a, a + end, a + end / 2};
    for (Quantity.Observed one : Quantity.Observed.all(List.of("f"))) {
      values.put(one, new Estimate(four[values.size()], Double.NaN));
    }
    Ending ending =
        status == Status.OK
            ? new Ending.Finished()
            : a == 3 ? new Ending.BlewUp("<why>") : new Ending.Threw("<why>");
    Diagnostics diagnostics = new Diagnostics(1e-9, Optional.empty(), new Sample(0, 0), 1, 1);
    return new CellSolution(
        cell,
        new Solution(
                cell.job(),
                ending,
                Solution.Cost.NONE,
                Trajectory.NONE.with(() -> series),
                diagnostics)
            .with(values),
        "");
  }

  private void write(String... overrides) {
    Experiment experiment = Configs.experiment(CONFIG, overrides);
    ScanTask task =
        new ScanTask(
            experiment, new Session(Configs.REGISTRY, 1, fraction -> {}, Assurance.NONE), false);
    Scan scan =
        new Scan(
            experiment, experiment.cells().stream().map(ScanFilesTest::madeUp).toList(), Map.of());
    try (ResultFolder folder =
        ResultFolder.open(dir, ResultFolder.Mode.OVERWRITE, "scan", List.of())) {
      task.writers(new Destination(dir, ResultFolder.Mode.FRESH, Destination.USUAL_INTERVAL))
          .forEach(writer -> writer.write(scan, new ResultFiles(folder, new Warnings())));
    }
  }

  private String read(String name) throws IOException {
    return Files.readString(dir.resolve(name));
  }

  /** The last numbers of series.nc, where its variables over time lie. */
  private double[] tail(int count) throws IOException {
    byte[] bytes = Files.readAllBytes(dir.resolve("series.nc"));
    double[] values = new double[count];
    ByteBuffer.wrap(bytes, bytes.length - 8 * count, 8 * count).asDoubleBuffer().get(values);
    return values;
  }

  @Test
  void marksTheCellsThatDidNotFinish() throws IOException {
    write("parameters.a=[1/8, 3, 5]");
    assertThat(read("scan.csv").lines())
        .startsWith(
            "a,status,energy_drift,f,f_min,f_max,f_mean,error_estimate,f_error",
            "0.125,ok,1e-9,1.125,0.125,1.125,0.625,,",
            "3,blew-up,1e-9,,3,3.5,3.25,,");
    assertThat(Arrays.toString(tail(20)))
        .isEqualTo(
            "[0.0, 0.25, 0.5, 0.75, 1.0, 0.125, 0.375, 0.625, 0.875, 1.125, 3.0, 3.25, 3.5, NaN,"
                + " NaN, NaN, NaN, NaN, NaN, NaN]");
    assertThat(read("report.html"))
        .contains(
            "1 of 3 cells finished; 1 blew up; 1 failed",
            "Magenta",
            "&lt;why&gt;",
            "Not checked: --no-check was given.");
    assertThat(read("summary.json")).contains("\"format\" : 1", "\"row\" : 2");
  }

  @Test
  void cellsWithOtherTimesEachHaveTheirOwn() throws IOException {
    write("end=[0.375, 0.75]");
    assertThat(Arrays.toString(tail(16)))
        .isEqualTo(
            "[0.0, 0.25, 0.375, NaN, 0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.375, NaN, 1.0, 1.25, 1.5,"
                + " 1.75]");
  }

  @Test
  void mapsHoldEachCellAtItsPlace() throws IOException {
    write("parameters.a=[9, 1, 2, 3, 4, 5, 6, 7, 8]", "parameters.b=[1, 10, 100]");
    assertThat(read("figures/f-map.csv").lines())
        .startsWith("b \\ a,1,2,3,4,5,6,7,8,9", "1,2.0,3.0,,5.0,,7.0,8.0,9.0,10.0");
    assertThat(read("figures/f-map.tex")).contains("xmode=linear", "ymode=log", "f-map.png");
    List<String> overTime = read("figures/f-time-3.csv").lines().toList();
    assertThat(overTime.get(1)).endsWith(",1.0,2.0,3.0,4.0,,6.0,7.0,8.0,9.0");
    assertThat(overTime.get(TileMap.HEIGHT / 4))
        .endsWith(",1.25,2.25,3.25,4.25,,6.25,7.25,8.25,9.25");
    assertThat(overTime.get(TileMap.HEIGHT)).endsWith(",2.0,3.0,,5.0,,7.0,8.0,9.0,10.0");
    assertThat(read("figures/f-time.svg")).contains("blew up").doesNotContain("no value");
  }

  @Test
  @Tag("slow")
  void anyMixOfSweepsHasItsFiles() throws IOException {
    List<String> sweeps =
        List.of(
            "parameters.a=linspace(-2, 7, 10)",
            "parameters.b=[a, 2*a]",
            "integrator=[strang, lei]",
            "end=[1/2, 0.875]",
            "initial.u=[1, sin(x)]",
            "points=[8, 16]");
    for (int mix : new int[] {0, 2, 4, 5, 20, 27, 40, 63}) {
      write(
          IntStream.range(0, sweeps.size())
              .filter(i -> ((mix >> i) & 1) == 1)
              .mapToObj(sweeps::get)
              .toArray(String[]::new));
      assertThat(read("report.html")).contains("<svg").doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void refusesWhatTheFilesCannotHold() {
    assertThatThrownBy(
            () -> write("parameters.a=linspace(1, 2, 600)", "step=1e-6", "output.sample=1e-6"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("output.sample", "4.29 GB");
    assertThatThrownBy(() -> write("observe.fields=t"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("observe.fields");
  }
}
