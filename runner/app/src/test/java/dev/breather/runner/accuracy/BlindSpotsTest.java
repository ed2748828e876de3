package dev.breather.runner.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.RunResult;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems on which runs of one method on nested grids agree, and are all wrong. */
class BlindSpotsTest {
  private static final String FEW_MODES =
      """
      equation: custom
      force: u
      domain: (0, 2*pi)
      points: 8
      initial: {u: cos(x)}
      end: 20
      tolerance: 1e-4
      """;

  private static final String KINK =
      """
      equation: custom
      force: sin(u)
      space: cosine
      domain: (-40, 40)
      points: 256
      initial:
        u: 4*atan(exp((x + 6)/sqrt(0.96)))
        ut: -0.4/sqrt(0.96)*sech((x + 6)/sqrt(0.96))
      end: 60
      tolerance: 1e-4
      """;

  @TempDir private Path dir;

  private Call run(String yaml, String... options) throws IOException {
    return Call.task("run", dir, yaml, options);
  }

  /** The energy norm of a·cos x is at least |a|/√2. */
  private static void assertWithinEstimate(Call call, String field, double exact)
      throws IOException {
    assertThat(call.succeeds().record(field, -1)[0])
        .isCloseTo(exact, within(Math.sqrt(2) * call.summary("error_estimate")));
  }

  @Test
  void driveInTimeWithARoundEnd() throws IOException {
    Call call =
        run(FEW_MODES, "force=u - cos(x)*cos(4*pi*t)", "initial.u=0", "end=100", "tolerance=1e-2");
    assertWithinEstimate(
        call, "u", (1 - Math.cos(100 * Math.sqrt(2))) / (2 - 16 * Math.PI * Math.PI));
  }

  @ParameterizedTest
  @CsvSource({"9, 1e-4", "10, 1e-11", "0.001, 1e-9", "0, 1e-10", "20, 1e-10", "7.123456789, 1e-11"})
  void switchIsSolved(double at, double tolerance) throws IOException {
    Call call =
        run(FEW_MODES, "force=(1.5 + 0.5*sign(t - " + at + "))*u", "tolerance=" + tolerance);
    double before = Math.sqrt(2) * at;
    double after = Math.sqrt(3) * (20 - at);
    assertWithinEstimate(
        call,
        "ut",
        -Math.sqrt(3) * Math.cos(before) * Math.sin(after)
            - Math.sqrt(2) * Math.sin(before) * Math.cos(after));
    assertThat(call.summary("steps")).isLessThan(2000);
  }

  /** A pulse of area A and width w at t = 0.5 adds A·exp(−w²/4)·sin(t − 0.5) to the mean. */
  private static double afterPulse(double area, double width) {
    return Math.cos(Math.sqrt(2)) + area * Math.exp(-width * width / 4) * Math.sin(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5e-3, 1e-5, 1e-8})
  void pulseOfAnyWidthIsFoundInAFormula(double width) throws IOException {
    Call call =
        run(
            FEW_MODES,
            "force=u - exp(-((t - 0.5)/" + width + ")^2)/" + width,
            "end=1",
            "tolerance=1e-6");
    assertWithinEstimate(call, "u", afterPulse(Math.sqrt(Math.PI), width));
    assertThat(call.summary("steps")).isLessThan(2000);
  }

  /** It says nothing of how it depends on time. */
  private record Pulse(String name) implements Equation {
    @Override
    public Model model(Setup setup) {
      return (u, from, to, t) ->
          Arrays.fill(u, from, to, 100 * Math.exp(-Math.pow((t - 0.5) / 0.005, 2)));
    }
  }

  @Test
  void pulseIsFoundInAPlugin() {
    Config config =
        Config.named("pulse")
            .with("equation", "pulse")
            .with("domain", "(0, 2*pi)")
            .with("points", 8)
            .with("initial.u", "cos(x)")
            .with("end", 1)
            .with("tolerance", 1e-6);
    RunResult result = Breather.create().withProvider(new Pulse("pulse")).run(config);
    assertThat(result.u()[0])
        .isCloseTo(
            afterPulse(0.5 * Math.sqrt(Math.PI), 0.005), within(result.number("error_estimate")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.7*exp(-(x/0.02)^2)/(0.02*sqrt(pi))",
        "0.3*(sign(x + 1.01) - sign(x - 1.01))",
        "1e9*exp(-((x - 0.1)/1e-9)^2)"
      })
  void impurityThatTheGridMissesIsDeclined(String impurity) throws IOException {
    Call call = run(KINK, "force=(1 - " + impurity + ")*sin(u)", "end=30");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).contains("out of reach: the grid of 256 points");
  }

  private Call fromTable(int rows, double half, DoubleUnaryOperator u, String... options)
      throws IOException {
    StringBuilder table = new StringBuilder("x,u\n");
    for (int j = 0; j < rows; j++) {
      double x = half * (2.0 * j / rows - 1);
      table.append(x).append(',').append(u.applyAsDouble(x)).append('\n');
    }
    Files.writeString(dir.resolve("data.csv"), table);
    return run(
        "{equation: sine-gordon, domain: '(-%s, %s)', initial.file: data.csv, end: 5}"
            .formatted(half, half),
        options);
  }

  @Test
  void whatTheGridDropsFromAFileIsError() throws IOException {
    DoubleUnaryOperator u =
        x -> Math.exp(-x * x / 8) + 0.1 * Math.exp(-(x - 10) * (x - 10) / 8) * Math.cos(25 * x);
    assertThat(fromTable(1024, 40, u, "points=256", "tolerance=1e-6").err())
        .contains("out of reach: the grid of 256 points");
    Call fixed =
        fromTable(1024, 40, u, "points=256", "step=0.01", "integrator=strang", "--overwrite")
            .succeeds();
    assertThat(fixed.summary("error_estimate_space")).isBetween(0.37, 1.0);
    assertThat(fixed.err()).contains("points: 256 are too few");
  }

  @Test
  void fileThatIsNotPeriodicIsDeclined() throws IOException {
    Call call =
        fromTable(256, 20, x -> 4 * Math.atan(Math.exp(x)), "points=1024", "tolerance=1e-4");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).containsPattern("out of reach: .*not periodic");
  }

  @Test
  void toleranceChoosesTheMassAndRecordsOnTime() throws IOException {
    Call call = run(KINK, "points=512", "tolerance=1e-6", "end=22", "output.every=5").succeeds();
    assertThat(call.summary("mass")).isZero();
    try (FieldsReader fields = FieldsReader.open(call.folder().resolve("fields.nc"))) {
      List<Double> times = new ArrayList<>();
      for (int record = 0; record < fields.records(); record++) {
        times.add(fields.scalar("t", record));
      }
      assertThat(times).containsExactly(0.0, 5.0, 10.0, 15.0, 20.0, 22.0);
    }
  }

  @Test
  void referenceSeesAPulseThatEveryCellStepsOver() {
    CellResult result =
        Configs.compare(
                FEW_MODES,
                "tolerance=",
                "force=u - exp(-((t - 0.5)/1e-4)^2)/1e-4",
                "end=1",
                "step=1/3",
                "integrator=lei",
                "norm=max")
            .results()
            .get(0);
    assertThat(result.error()).isCloseTo(Math.sqrt(Math.PI) * Math.sin(0.5), withinPercentage(1));
  }

  @Test
  void referenceOnEachCellsOwnGridMeasuresTime() {
    List<CellResult> results =
        Configs.compare(
                Configs.LONG_TIME,
                "initial.u=abs(sin(x))",
                "initial.ut=0",
                "parameters.N=[32, 64, 128]",
                "points=N",
                "step=1/N",
                "reference.points=N",
                "integrator=strang",
                "norm=l2")
            .results();
    assertThat(results)
        .allMatch(result -> result.isResolved() && result.reference().kind() == ErrorKind.TIME);
    assertThat(results.get(2).order()).isCloseTo(2, within(0.1));
  }

  @Test
  void shortPulseBetweenThePointsIsDeclined() throws IOException {
    Call call =
        run(
            FEW_MODES,
            "force=u - 1e4*exp(-((x - 0.4)/0.02)^2 - ((t - 3)/0.01)^2)",
            "end=4",
            "tolerance=1e-2");
    assertThat(call.err()).contains("out of reach: the grid of 8 points");
  }

  @Test
  void aliasedDataIsBlamedOnTheGridAlone() throws IOException {
    assertThat(run(FEW_MODES, "initial.u=cos(16*x)", "end=1").err())
        .contains("out of reach: the grid of 8 points")
        .doesNotContain("periodic");
  }

  /** From rest at 1, u = 1 − t²/2 reaches 0 at t = √2, and then moves as its own mirror image. */
  @Test
  void switchInTheFieldIsSolved() throws IOException {
    Call call = run(FEW_MODES, "force=sign(u)", "mass=0", "initial.u=1", "points=1", "end=3");
    assertWithinEstimate(call, "u", Math.pow(3 - 2 * Math.sqrt(2), 2) / 2 - 1);
  }
}
