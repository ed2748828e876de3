package dev.breather.runner.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report says before anything is unfolded. */
class OpeningTest {
  private static final String WAVE =
      """
      equation: sine-gordon
      parameters: {epsilon: 1}
      domain: (0, 2*pi)
      points: 16
      initial: {u: "cos(x)*min(1, 2)/4"}
      end: 1
      step: 0.05
      integrator: strang
      """;
  private static final String STEPS = "step=[0.04, 0.02, 0.01, 0.005]";

  @TempDir Path dir;

  private static String opening(Call call) throws IOException {
    String page = call.file("report.html");
    String opening = page.substring(page.indexOf("<body>"), page.indexOf("<details"));
    assertThat(opening).doesNotContain("NaN", "Infinity");
    return opening.replaceAll("</?span>", "");
  }

  private String compare(String... options) throws IOException {
    return opening(Call.task("compare", dir, WAVE, options).succeeds());
  }

  @Test
  void statesTheProblemTheOrdersAndTheCheapestMethod() throws IOException {
    assertThat(compare(STEPS, "integrator=[lei, strang]"))
        .containsSubsequence(
            "sin(u) = 0",
            "<dd>(0, 2*pi)<",
            "<dd>16<",
            "<dd>cos(x)*min(1, 2)/4<",
            "<dd>0.04, 0.02, 0.01, 0.005<",
            "force evaluations is strang for an accuracy of 1e-02 to ",
            "order in time is 1.0 for lei; 2.0 for strang.",
            "own error is estimated at up to",
            "<figcaption>Error against step",
            "<title>lei, step = 0.04\n(0.04, ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step=[0.1, 0.05]|integrator=[lei, strang, yoshida4, etdrk4]|Error against force"
            + " evaluations",
        "step=[0.1, 0.05]|parameters.epsilon=[1, 0.9, 0.8]|Error against ε",
        "step=[0.1, 0.05]|parameters.epsilon=[1, 0.9]|Error against step",
        "step=0.1|points=[4, 6, 8]|Error against the number of points",
        "step=0.1|points=8|Error over time"
      })
  void sweepsChooseTheOneFigure(String first, String second, String title) throws IOException {
    assertThat(compare(first, second)).contains("<figcaption>" + title).containsOnlyOnce("<figure");
  }

  @Test
  void manyPanelsAreFoldedButAllThere() throws IOException {
    Call call =
        Call.task(
            "compare",
            dir,
            WAVE,
            STEPS,
            "integrator=[lei, strang]",
            "parameters.epsilon=[1, 0.9, 0.8]");
    assertThat(opening(call)).containsOnlyOnce("role=\"img\"").contains("With epsilon = 1, of");
    assertThat(opening(call)).containsPattern("class=\"equation\">[^<]*epsilon");
    for (String epsilon : call.column("epsilon")) {
      assertThat(call.file("report.html"))
          .contains("<title>strang, ε = " + epsilon + ", step = 0.01\n");
    }
    assertThat(call.file("figures/error-step.svg")).doesNotContain("script");
  }

  @Test
  void oneCellHasAnErrorAndNoOrder() throws IOException {
    Call call = Call.task("compare", dir, WAVE).succeeds();
    double error = Double.parseDouble(call.column("error_energy").get(0));
    assertThat(opening(call))
        .contains("The error is " + Numbers.scientific(error))
        .doesNotContain("order", "cheapest");
  }

  @Test
  void cellsAtTheFloorClaimNothing() throws IOException {
    assertThat(opening(Call.task("compare", dir, Configs.LINEAR, STEPS)))
        .contains("No error is resolved. Of 4 cells, 4 are at the floor")
        .doesNotContain("observed order", "errors run from");
  }

  @Test
  void cellsWithoutErrorsClaimNoReference() throws IOException {
    assertThat(
            opening(
                Call.task("compare", dir, WAVE, "integrator=leapfrog", "end=400", "step=[1, 2]")))
        .contains("No error is resolved. Of 2 cells, 2 blew up.", "class=\"warning\"")
        .doesNotContain("taken against", "<figure");
  }

  @Test
  void tolerancesAreHeldAgainstTheErrors() throws IOException {
    assertThat(
            opening(
                Call.task("compare", dir, WAVE.replace("step: 0.05", "tolerance: [1e-4, 1e-6]"))))
        .contains("within its tolerance in 2 of 2", "<figcaption>Error against force");
  }

  @Test
  void methodThatDoesNotConvergeGetsNoOrder() throws IOException {
    assertThat(compare(STEPS, "integrator=[strang, phase-average]"))
        .contains("order in time is 2.0 for strang.", "does not go to 0 with the step");
  }

  @Test
  void longSweepHasFewMarkersAndEveryCellOnHover() throws IOException {
    String steps =
        IntStream.range(10, 70).mapToObj(n -> "1/" + n).collect(Collectors.joining(", "));
    String opening = compare("step=[" + steps + "]");
    assertThat(opening).contains("1/69 (60 values)");
    assertThat(opening.split("<title>strang, step", -1)).hasSize(61);
    assertThat(opening.split("<path", -1)).hasSizeLessThan(12);
  }

  @Test
  void runOpensWithItsEstimatedError() throws IOException {
    Call call = Call.task("run", dir, WAVE).succeeds();
    assertThat(opening(call))
        .containsSubsequence(
            "sin(u) = 0",
            "(0, 2*pi)",
            "estimated at " + Numbers.scientific(call.summary("error_estimate")),
            "u(x, t)");
    assertThat(opening(Call.task("run", dir.resolve("b"), WAVE, "--no-check")))
        .contains("was not checked")
        .doesNotContain("estimated");
  }

  @Test
  void energiesOfModesShareOneChart() throws IOException {
    Call call =
        Call.task(
            "run",
            dir,
            WAVE,
            "--no-check",
            "observe.low=mode_energy(1)",
            "observe.high=mode_energy(3)");
    assertThat(call.succeeds().file("report.html"))
        .containsSubsequence(
            "<figcaption>The energies of the modes.", "low</label>", "high</label>")
        .doesNotContain("<figcaption>low = ");
  }
}
