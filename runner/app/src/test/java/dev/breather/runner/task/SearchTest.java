package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.ScanResult;
import dev.breather.runner.error.InputException;
import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** find, continuation and --check. */
final class SearchTest {
  /** Here u = cos(mt). */
  private static final String SWING =
      """
      equation: u_tt - u_xx + m^2*u = 0
      parameters.m: [1, 1.4, 1.8]
      domain: (0, 1)
      points: 4
      initial.u: 1
      mass: 0
      end: 1
      step: 0.1
      integrator: strang
      observe.last: at(u, 0)
      find: {parameter: m, where: last < 0, within: 1e-7}
      """;

  /** Each cell turns (u − bias, u_t) by one radian. */
  private static final String CHAIN =
      """
      equation: u_tt - Lap u + u = bias
      parameters.bias: [linspace(0, 1, 3), 0.5, 0.5, 0]
      domain: (0, 1)
      points: 4
      initial.u: 1
      mass: 0
      end: 1
      step: 0.1
      integrator: strang
      observe.last: at(u, 0)
      continuation: bias
      """;

  @TempDir Path dir;

  private ScanResult scan(Breather breather, String yaml, String... settings) throws IOException {
    Config config = Config.from(Files.writeString(dir.resolve("search.yaml"), yaml));
    for (String setting : settings) {
      config = config.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    return breather.scan(config);
  }

  private List<ScanResult.Edge> edges(String yaml, String... settings) throws IOException {
    return scan(Breather.create(), yaml, settings).edges();
  }

  private static void assertHolds(ScanResult.Edge edge, String key, double exact, double most) {
    assertThat(edge.text("status")).isEqualTo("ok");
    assertThat(edge.number(key + "_error")).isBetween(Math.abs(edge.number(key) - exact), most);
  }

  private static double chain(double... biases) {
    double u = 1;
    double rate = 0;
    for (double bias : biases) {
      double next = bias + (u - bias) * Math.cos(1) + rate * Math.sin(1);
      rate = rate * Math.cos(1) - (u - bias) * Math.sin(1);
      u = next;
    }
    return u;
  }

  @Test
  void theErrorOfAnEdgeIncludesThatOfTheSteps() throws IOException {
    ScanResult.Edge edge = edges(SWING).get(0);
    assertThat(Math.abs(edge.number("m") - Math.PI / 2)).isGreaterThan(1e-3);
    assertHolds(edge, "m", Math.PI / 2, 4e-3);
    assertThat(edge.text("holds")).isEqualTo("above");
  }

  @Test
  void aToleranceTakesAnEdgeToWithin() throws IOException {
    assertHolds(
        edges(SWING, "step=", "integrator=", "tolerance=1e-3").get(0), "m", Math.PI / 2, 1.1e-7);
  }

  @Test
  void aSecondSweepMakesAPhaseDiagram() throws IOException {
    Call call = Call.task("scan", dir, SWING, "end=[0.9, 1, 1.1]", "step=0.01").succeeds();
    assertThat(call.file("edges.csv").lines())
        .hasSize(4)
        .first()
        .isEqualTo("end,m,m_error,holds,status");
    assertThat(call.file("figures/edges.csv").lines()).hasSize(4);
    assertThat(call.file("report.html")).contains("The edges of last &lt; 0", "Vertical marks");
  }

  @Test
  void edgesThatCrowdAreSpanned() throws IOException {
    ScanResult.Edge edge =
        edges(SWING, "parameters.m=[1, 1.4]", "find.where=m - 1.23 + 0.01*sin(1e6*m) > 0").get(0);
    assertThat(edge.text("status")).isEqualTo("crowded");
    assertThat(edge.number("m_error")).isGreaterThan(Math.abs(edge.number("m") - 1.23));
  }

  @Test
  void aBlowUpInAGapIsNamed() throws IOException {
    Call call =
        Call.task(
                "scan",
                dir,
                SWING,
                "parameters.m=[1, 1.8]",
                "equation=u_tt - u_xx + m^2*u = 100*exp(-(40*(m - 1.4))^2)*u^3")
            .succeeds();
    assertThat(call.file("edges.csv")).contains("above,blew-up");
    assertThat(call.file("summary.json")).contains("a cell in its gap blew up");
  }

  @Test
  void aConditionThatNeverChangesIsSaidTo() throws IOException {
    Call call = Call.task("scan", dir, SWING, "find.where=last < 2").succeeds();
    assertThat(call.file("edges.csv")).isEqualTo("m,m_error,holds,status\n");
    assertThat(call.file("summary.json")).contains("never changes", "holds in 3 of 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          find.where=lats < 0 | did you mean 'last'?
          find.where=last | a comparison is missing
          find.where= | find.where is missing
          find.parameter=end | 'end' is not swept
          find.within=0 | must be above 0
          continuation=q | 'q' is not swept
          continuation=m & domain=(0, m) | changes the domain
          step=[0.1, 0.2] & find.parameter=step | name a parameter
          """)
  void faultsAreNamed(String settings, String message) {
    assertThatThrownBy(() -> edges(SWING, settings.split(" & ", -1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"step=0.1", "step= & integrator= & tolerance=1e-4", "stop=t > 1 & end=3"})
  void theErrorOfAContinuedCellIncludesWhatItInherited(String settings) throws IOException {
    List<ScanResult.Row> rows =
        scan(
                Breather.create().withCheckedCells("all"),
                CHAIN + "measure.final: value(last, end)",
                settings.split(" & ", -1))
            .rows();
    double[] biases = {0, 0.5, 1, 0.5, 0.5, 0};
    for (int i = 0; i < biases.length; i++) {
      double off = Math.abs(rows.get(i).number("final") - chain(Arrays.copyOf(biases, i + 1)));
      assertThat(rows.get(i).number("bias")).isEqualTo(biases[i]);
      assertThat(rows.get(i).number("final_error")).isBetween(off, 3 * off + 1e-5);
    }
  }

  @Test
  void anAddedCellStartsFromItsEarlierNeighbour() throws IOException {
    // The final u is linear in the last bias.
    double exact = (chain(0, 0) - 0.8) / (chain(0, 0) - chain(0, 1));
    assertHolds(
        edges(CHAIN, "parameters.bias=[0, 3]", "find.parameter=bias", "find.where=last > 0.8")
            .get(0),
        "bias",
        exact,
        2e-2);
  }

  @Test
  void anEdgeAcrossChainsHasAChainOfItsOwn() throws IOException {
    List<ScanResult.Edge> edges =
        edges(
            CHAIN,
            "parameters.bias=[0, 1]",
            "parameters.a=[0.5, 2]",
            "initial.u=a",
            "find.parameter=a",
            "find.where=last < 0");
    assertThat(edges).hasSize(1);
    assertHolds(edges.get(0), "a", 1 - chain(0, 1) / Math.cos(2), 1e-2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"radial-3d", "radial-2d", "legendre", "lattice"})
  void aChainGoesOnAsOneRunWould(String space) throws IOException {
    String[] keys = {
      "space=" + space,
      "domain=(0, 6)",
      "points=48",
      "step=0.01",
      "initial.u=exp(-" + (space.startsWith("r") ? "r" : "x") + "^2)",
      "parameters.bias=[0, 0]"
    };
    ScanResult chained = scan(Breather.create().withoutErrorEstimates(), CHAIN, keys);
    ScanResult whole =
        scan(
            Breather.create().withoutErrorEstimates(),
            CHAIN.replace("continuation: bias", "").replace("end: 1", "end: 2"),
            keys);
    assertThat(chained.rows().get(1).number("last"))
        .isCloseTo(whole.rows().get(1).number("last"), within(1e-11));
  }

  @Test
  void theCellsAfterABlowUpFail() throws IOException {
    assertThat(
            scan(
                    Breather.create(),
                    CHAIN,
                    "equation=u_tt - u_xx = 100*bias*u^3",
                    "parameters.bias=[0, 1, 0]")
                .rows())
        .extracting(row -> row.text("status"))
        .containsExactly("ok", "blew-up", "failed");
  }

  @Test
  void aResumedSearchGivesTheSameBits() throws IOException {
    String yaml = CHAIN + "find: {parameter: bias, where: last > 0.3}";
    Call whole = Call.task("scan", dir, yaml).succeeds();
    List<String> expected = List.of(whole.file("scan.csv"), whole.file("edges.csv"));
    assertThat(whole.file("figures/last-end.csv")).contains("rising", "falling");
    Call.task("scan", dir, yaml, "parameters.bias=linspace(0, 1, 3)", "--overwrite").succeeds();
    Call resumed = Call.task("scan", dir, yaml, "--resume", "--threads=1").succeeds();
    assertThat(List.of(resumed.file("scan.csv"), resumed.file("edges.csv"))).isEqualTo(expected);
  }

  @Test
  void checkChoosesTheCells() throws IOException {
    assertThat(scan(Breather.create().withCheckedCells("m > 1.2 and last > 0"), SWING).rows())
        .extracting(row -> row.number("error_estimate") > 0)
        .containsExactly(false, true, false);
    assertThatThrownBy(() -> scan(Breather.create().withCheckedCells("every"), SWING))
        .hasMessageContaining("--check takes all, or a condition");
  }
}
