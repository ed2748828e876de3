package dev.breather.runner.accuracy;

import static dev.breather.runner.testing.KnownProblems.breather;
import static dev.breather.runner.testing.KnownProblems.cubicWave;
import static dev.breather.runner.testing.KnownProblems.driven;
import static dev.breather.runner.testing.KnownProblems.kink;
import static dev.breather.runner.testing.KnownProblems.periodicWave;
import static dev.breather.runner.testing.KnownProblems.phi4Kink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.of;

import dev.breather.api.Workers;
import dev.breather.runner.engine.Engine;
import dev.breather.runner.engine.Request;
import dev.breather.runner.engine.Storage;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.observe.Monitor;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;

class ToleranceTest {
  @TempDir private Path dir;

  static Stream<Arguments> problems() {
    return Stream.of(
        of(periodicWave("1/2"), "lei", 1e-4),
        of(periodicWave("1/4"), "strang", 1e-7),
        of(periodicWave("1/8"), "ewi", 1e-6),
        of(periodicWave("1/16"), "lei", 1e-6),
        of(periodicWave("1/16"), "", 1e-11),
        of(periodicWave("1/32"), "saba2", 1e-9),
        of(periodicWave("1/32"), "etdrk4", 1e-8),
        of(periodicWave("1/8"), "leapfrog", 1e-3),
        of(cubicWave("1"), "", 1e-9),
        of(cubicWave("1/2"), "yoshida4", 1e-7),
        of(cubicWave("1/4"), "etdrk2", 1e-4),
        of(cubicWave("1/8"), "strang-kick", 1e-6),
        of(cubicWave("1/8"), "", 1e-8),
        of(cubicWave("1/2"), "exponential-euler", 1e-2),
        of(breather("fourier"), "", 1e-8),
        of(breather("sine"), "strang", 1e-4),
        of(breather("cosine"), "etdrk4-cox-matthews", 1e-6),
        of(kink(), "", 1e-5),
        of(kink(), "saba4", 1e-6),
        of(phi4Kink(), "blanes-moan4", 1e-7),
        of(phi4Kink(), "ewi", 1e-3),
        of(driven("sine", 1), "strang", 1e-6),
        of(driven("cosine", 2), "", 1e-10),
        of(driven("fourier", 3), "aba1064", 1e-9));
  }

  private static double trueError(Cell cell, long steps) {
    Simulation simulation =
        new Simulation(
            cell.job().withSteps(steps), new Environment(Configs.REGISTRY, Workers.SERIAL));
    simulation.advance((int) steps);
    State exact =
        simulation
            .dynamics()
            .mesh()
            .sample(((ReferenceChoice.Exact) cell.reference()).fields(), simulation.time());
    return new Norms(simulation.dynamics()).distance(simulation.state(), exact).energy();
  }

  @Test
  @Tag("thorough")
  void trueErrorIsUnderTheEstimateAtEightTimesTheBestCost() {
    double[] costs =
        problems()
            .map(Arguments::get)
            .mapToDouble(row -> cost((String) row[0], (String) row[1], (double) row[2]))
            .sorted()
            .toArray();

    assertThat(costs[costs.length / 2]).isLessThanOrEqualTo(8);
  }

  /** Checks one search, and returns its force evaluations over those of the best fixed step. */
  private static double cost(String yaml, String integrator, double tolerance) {
    JobRunner runner = new JobRunner(Configs.REGISTRY, 1, fraction -> {});
    Cell given =
        Configs.experiment(yaml, "integrator=" + integrator, "tolerance=" + tolerance)
            .cells()
            .get(0);
    Solution result =
        new Engine(runner).solve(new Request(given, Storage.shared(Monitor.Depth.ENERGY)));
    Cell cell = given.with(result.job());
    assertThat(result.ending()).isEqualTo(new Ending.Finished());
    long best = cell.job().clock().steps();
    assertThat(trueError(cell, best)).isLessThanOrEqualTo(result.accuracy().orElseThrow().total());
    assertThat(result.accuracy().orElseThrow().total()).isLessThanOrEqualTo(tolerance);
    while (best > 1 && trueError(cell, best * 19 / 20) <= tolerance) {
      best = best * 19 / 20;
    }
    long spent = result.accuracy().orElseThrow().cost().evaluations() + result.cost().evaluations();
    return (double) spent / (best * cell.job().integrator().provider().evaluationsPerStep());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          tolerance=1e-8 points=16; the grid of 16 points
          tolerance=1e-17; rounding
          tolerance=1e-13 integrator=lei; rounding
          tolerance=1e-3 equation=cubic-klein-gordon parameters.coupling=-1 initial.u=10 points=8; blew up
          tolerance=1e-3 equation=custom force=sin(u)+2*sin(t) points=1 initial.u=1 initial.ut=0 end=600; chaotic
          """)
  void toleranceOutOfReachSaysWhyAndLeavesNoResult(String overrides, String reason)
      throws IOException {
    Call call =
        Call.task(
            "run",
            dir,
            Configs.LONG_TIME.replace("1/epsilon^2", "1").replace("  epsilon: 1\n", ""),
            ("step= integrator= " + overrides).split(" "));
    assertThat(call.status()).as(call.err()).isEqualTo(1);
    assertThat(call.err()).contains("out of reach", reason);
    assertThat(call.folder().resolve("fields.nc")).doesNotExist();
  }

  @Test
  void runRecordsTheRunThatMetTheTolerance() throws IOException {
    Call call =
        Call.task("run", dir, Configs.LONG_TIME, "step=", "integrator=", "tolerance=1e-9")
            .succeeds();
    assertThat(call.summary("error_estimate")).isBetween(0.0, 1e-9);
    assertThat(call.record("u", -1)[0]).isCloseTo(1.612370747464, within(1e-9));
  }

  @Test
  void studyCanSweepTheTolerance() throws IOException {
    List<Map<String, String>> rows =
        Call.task(
                "compare",
                dir,
                Configs.LONG_TIME,
                "step=",
                "integrator=[strang, etdrk4]",
                "tolerance=[1e-4, 1e-7]")
            .succeeds()
            .rows();
    assertThat(rows)
        .map(row -> row.get("integrator") + " " + Double.parseDouble(row.get("tolerance")))
        .containsExactlyInAnyOrder(
            "strang 1.0E-4", "strang 1.0E-7", "etdrk4 1.0E-4", "etdrk4 1.0E-7");
    for (Map<String, String> row : rows) {
      assertThat(Double.parseDouble(row.get("error_energy_sum")))
          .isLessThan(Double.parseDouble(row.get("error_estimate")))
          .isLessThan(Double.parseDouble(row.get("tolerance")));
    }
  }

  /** The oracle has 2.3469e-5 in time and 4.978e-3 in space; the latter is enlarged by a third. */
  @Test
  void fixedStepRunEstimatesBothErrors() throws IOException {
    Call call =
        Call.task(
                "run",
                dir,
                Configs.LONG_TIME,
                "parameters.epsilon=1/2",
                "integrator=strang",
                "points=16",
                "--estimate-error")
            .succeeds();
    assertThat(call.summary("error_estimate_time")).isCloseTo(2.3469e-5, withinPercentage(3));
    assertThat(call.summary("error_estimate_space")).isBetween(4.978e-3, 1.4 * 4.978e-3);
  }
}
