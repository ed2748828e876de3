package dev.breather.runner.study;

import static dev.breather.runner.testing.Configs.LINEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.output.ErrorTable;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.solution.Status;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers come from src/test/python/resonances.py. */
class ExperimentsTest {
  private static final String LIMIT = "equation=nonrelativistic-klein-gordon";

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("../../examples/" + name + ".yaml"));
  }

  @Test
  void filtersRemoveTheSpikesOfStrangKick() throws IOException {
    Comparison comparison = Configs.compare(example("resonances"));
    List<List<CellResult>> rows = comparison.refinement().rows(comparison.results());
    Map<Integer, double[]> byThousandths =
        Map.of(
            300, new double[] {1.3882e-02, 2.2102e-02, 6.9200e-03, 2.8110e-02},
            369, new double[] {1.6612e-01, 3.4255e-02, 1.4810e-02, 4.1273e-02},
            417, new double[] {1.6073e-01, 4.2145e-02, 1.6570e-02, 5.1327e-02},
            500, new double[] {9.8246e-03, 5.7074e-02, 1.8658e-02, 7.0340e-02});
    for (int method = 0; method < 4; method++) {
      List<CellResult> row = rows.get(method);
      for (Map.Entry<Integer, double[]> expected : byThousandths.entrySet()) {
        assertThat(row.get(expected.getKey() - 201).error())
            .isCloseTo(expected.getValue()[method], withinPercentage(0.1));
      }
      double spike = Collections.max(row, CellResult.BY_ERROR).error() / row.get(299).error();
      assertThat(spike).isBetween(method == 0 ? 15.0 : 1.0, method == 0 ? 100.0 : 1.5);
    }
    assertThat(comparison.results().stream().map(CellResult::reference).distinct()).hasSize(1);
    ErrorTable table = ErrorTable.of(comparison);
    assertThat(table.lines()).hasSize(5).allSatisfy(line -> assertThat(line).hasSize(5));
    assertThat(table.lines().get(1))
        .endsWith(ErrorTable.error(Collections.max(rows.get(0), CellResult.BY_ERROR)));
    assertThat(table.caption()).contains("300 values", "figures/error-step.svg", "errors.csv");
  }

  @Test
  void ewiAndStrangKickLoseAccuracyAsEpsilonFalls() throws IOException {
    Comparison comparison = Configs.compare(example("nonrelativistic"));
    List<ErrorTable.Row> rows = ErrorTable.of(comparison).rows();
    double[][] expected = {
      {4.4815e-07, 4.8141e-06, 7.5064e-05, 1.1522e-03},
      {2.6729e-07, 1.2933e-06, 4.4264e-06, 1.8621e-05}
    };
    for (int method = 0; method < 2; method++) {
      for (int i = 0; i < 4; i++) {
        assertThat(rows.get(5 * method + i).results().get(3).error())
            .isCloseTo(expected[method][i], withinPercentage(0.3));
      }
    }
    // The largest error of ewi moves from epsilon = 1/8 to 1/16.
    assertThat(rows.get(4).labels()).containsExactly("ewi", "max");
    double first = rows.get(2).results().get(0).error();
    double second = rows.get(3).results().get(1).error();
    assertThat(rows.get(4).results()).extracting(CellResult::error).startsWith(first, second);
    assertThat(rows.get(4).results().get(1).order())
        .isCloseTo(Math.log(first / second) / Math.log(4), within(1e-12));
    assertThat(rows.get(9).labels()).containsExactly("strang-kick", "max");
  }

  @Test
  void largestErrorKeepsBlowUpsAndStepsThatFollowEpsilon() {
    Comparison comparison =
        Configs.compare(
            LINEAR,
            LIMIT,
            "integrator=leapfrog",
            "end=4",
            "parameters.epsilon=[1, 1/2]",
            "step=[1, epsilon^2/100, epsilon^2/200]");
    List<CellResult> largest = ErrorTable.of(comparison).rows().get(2).results();
    assertThat(largest.get(0).status()).isEqualTo(Status.BLEW_UP);
    assertThat(largest.get(1).order()).isNaN();
    assertThat(largest.get(2).order()).isCloseTo(2, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mass=", "mass=0", "mass=2", "dealias=true"})
  void energyIsHalfThatOfBaoAndDong(String setting) {
    Simulation run =
        Configs.start(
            LINEAR,
            LIMIT,
            setting,
            "points=32",
            "parameters.epsilon=1/4",
            "parameters.coupling=3",
            "initial.ut=5*sin(x)",
            "integrator=blanes-moan6",
            "step=0.005");
    // ∫ ε²u_t² + u_x² + u²/ε² + λu⁴/2
    double energy = Math.PI * (25.0 / 16 + 1 + 16 + 1.5 * 0.75) / 2;
    assertThat(run.energy()).isCloseTo(energy, within(1e-12));
    run.run(List.of());
    assertThat(run.energy()).isCloseTo(energy, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mass=", "mass=0"})
  void toleranceIsMetOnTheExactWave(String mass) {
    String omega = "sqrt(1/epsilon^4 + 1/epsilon^2)";
    CellResult result =
        Configs.compare(
                LINEAR,
                LIMIT,
                mass,
                "parameters.epsilon=1/8",
                "step=",
                "integrator=rk4",
                "tolerance=1e-5",
                "reference.u=cos(x)*cos(" + omega + "*t)",
                "reference.ut=-" + omega + "*cos(x)*sin(" + omega + "*t)")
            .results()
            .get(0);
    assertThat(result.error()).isBetween(1e-8, 1e-5);
  }
}
