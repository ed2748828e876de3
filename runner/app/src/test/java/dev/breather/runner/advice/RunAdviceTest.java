package dev.breather.runner.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.study.CellResult;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunAdviceTest {
  private static final String PENDULUMS =
      """
      equation: custom
      force: 1000*sin(u)
      potential: 1000*(1 - cos(u))
      domain: (-2*pi, 2*pi)
      points: 256
      initial: {u: 0, ut: 1}
      end: 5
      step: 0.25
      integrator: blanes-moan4
      """;

  @TempDir private Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"--quiet", "--no-check"})
  void energyThatGrowsIsBlamedOnTheStep(String option) throws IOException {
    Call call =
        Call.task("run", dir, PENDULUMS, option, "initial.ut=1 + 0.1*cos(x)", "output.every=5")
            .succeeds();
    assertThat(call.err()).contains("the energy, which should stay at", "Take a smaller step");
    assertThat(call.err().lines()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "space=fourier",
        "space=cosine",
        "boundary.x.lower=u = 2*pi*n; boundary.x.upper=u = 2*pi*n; space=sine"
      })
  void multipleOfTwoPiChangesNoWarning(String walls, @TempDir Path folder) throws IOException {
    String pulse =
        """
        equation: custom
        force: sin(u)
        mass: 0
        domain: (-20, 20)
        points: 256
        initial: {u: 2*pi*n, ut: 3*sech(x)}
        end: 30
        integrator: strang
        step: 0.4
        """;
    List<String> warnings = new ArrayList<>();
    for (int turns : new int[] {0, 100}) {
      String[] keys = (walls + "; parameters.n=" + turns).split("; ", -1);
      warnings.add(
          Call.task("run", folder.resolve("n" + turns), pulse, keys)
              .succeeds()
              .err()
              .replaceAll("note: .*\n", ""));
    }
    assertThat(warnings.get(0))
        .contains("step: 0.4 is too large", "% of the solution")
        .isEqualTo(warnings.get(1));
  }

  @Test
  void shortWaveThatIsTheSolutionsOwnIsNotBlamedOnTheStep(@TempDir Path folder) throws IOException {
    Call call =
        Call.task(
            "run",
            folder,
            Configs.LINEAR,
            "initial.u=cos(7*x)",
            "points=16",
            "integrator=leapfrog",
            "step=0.005");
    assertThat(call.succeeds().err()).contains("too few").doesNotContain("step:");
  }

  /** A half kink stands at a wall, where its slope is −3/4. */
  @ParameterizedTest
  @ValueSource(strings = {"run", "scan", "compare"})
  @Tag("thorough")
  void adviceAgreesWithTheEstimate(String command, @TempDir Path folder) throws IOException {
    String kink =
        """
        equation: custom
        force: 2*u*(u^2 - 1)
        mass: 0
        domain: (-50, 0)
        points: 384
        boundary.x: {lower: ux = 0, upper: u = 0.5}
        initial.u: tanh(atanh(0.5) - x)
        end: 2
        integrator: blanes-moan4
        step: 0.04
        observe.slope: at(ux, 0)
        """;
    assertThat(Call.task(command, folder, kink).succeeds().err())
        .contains("Take a smaller step")
        .doesNotContain("more points");
  }

  @Test
  void driveMayChangeTheEnergy() throws IOException {
    assertThat(
            Call.task(
                    "run",
                    dir,
                    PENDULUMS,
                    "force=u - cos(t)",
                    "potential=u^2/2 - u*cos(t)",
                    "points=8")
                .succeeds()
                .err())
        .isEmpty();
  }

  @Test
  void warningsDependNeitherOnRecordsNorOnResuming() throws IOException {
    String[] options = {
      "parameters.coupling=1",
      "points=16",
      "initial.u=1.2*cos(x)",
      "end=10",
      "step=0.01",
      "integrator=strang"
    };
    String usual = Call.task("run", dir.resolve("a"), Configs.LINEAR, options).succeeds().err();
    assertThat(usual).contains("too few for the solution at t");
    for (String more : List.of("output.every=10", "--resume")) {
      Call call =
          Call.task(
              "run",
              dir.resolve(more.startsWith("-") ? "a" : "b"),
              Configs.LINEAR,
              Stream.concat(Stream.of(options), Stream.of(more, "--quiet")).toArray(String[]::new));
      assertThat(call.succeeds().err()).isEqualTo(usual);
      assertThat(call.file("report.html")).contains("too few for the solution at t");
    }
  }

  @Test
  void unstableMethodHidesNoOtherWarning() throws IOException {
    Call call =
        Call.task(
            "compare",
            dir,
            Configs.LINEAR,
            "parameters.coupling=5",
            "points=16",
            "integrator=[strang, leapfrog]",
            "step=[0.5, 0.01]");
    assertThat(call.succeeds().err())
        .contains("stability limit of leapfrog", "too few for the solution");
  }

  @Test
  void runChecksItselfUnlessToldNotTo() throws IOException {
    Call checked =
        Call.task("run", dir, Configs.LONG_TIME, "parameters.epsilon=1/2", "integrator=strang")
            .succeeds();
    // The oracle's error is 2.3469e-5.
    assertThat(checked.summary("error_estimate")).isBetween(2.3469e-5, 2.5e-5);
    Call unchecked =
        Call.task("run", dir, Configs.LONG_TIME, "--no-check", "--overwrite").succeeds();
    assertThat(unchecked.out()).contains("not checked");
    assertThat(unchecked.file("summary.json"))
        .doesNotContain("error_estimate")
        .contains("not-checked");
  }

  @Test
  void dearCheckIsLeftOutWithItsOptionAndItsCost() throws IOException {
    Call call = Call.task("run", dir, Configs.LINEAR, "end=1e8", "step=1e7").succeeds();
    assertThat(call.out())
        .containsPattern("not checked; --estimate-error would check it, in [0-9]+ min or more");
  }

  @Test
  void chaosIsNamed() throws IOException {
    Call call =
        Call.task(
                "run",
                dir,
                PENDULUMS,
                "force=sin(u) + 2*sin(t)",
                "potential=",
                "points=1",
                "initial.u=1",
                "initial.ut=0",
                "end=600")
            .succeeds();
    assertThat(call.err()).contains("cannot be trusted", "chaotic").doesNotContain("smaller step,");
  }

  @Test
  void energySamplesDoNotKeepTimeWithTheOscillation() {
    CellResult result =
        Configs.compare(
                Configs.LINEAR,
                "parameters.coupling=1",
                "parameters.epsilon=0.01",
                "initial.u=1",
                "end=128*pi",
                "step=pi/16",
                "integrator=strang")
            .results()
            .get(0);
    assertThat(result.energyDrift()).isCloseTo(5.0e-7, withinPercentage(5));
  }
}
