package dev.breather.runner.study;

import static dev.breather.runner.testing.Configs.LINEAR;
import static dev.breather.runner.testing.Configs.LONG_TIME;
import static dev.breather.runner.testing.Configs.compare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.accuracy.ErrorKind;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.observe.Monitor;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.solution.Status;
import dev.breather.runner.testing.Configs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
  private static final String ROUGH =
      """
      equation: oscillatory-sine-gordon
      parameters: {epsilon: 1/8}
      domain: (0, 1)
      points: 128
      initial: {u: x^2*(x-1)^2 + 3, ut: x*(x-1)*(2*x-1)/epsilon^2}
      end: 1
      step: [0.1/4^2, 0.1/4^3, 0.1/4^4]
      integrator: strang
      """;

  private static void assertErrors(List<CellResult> results, double... expected) {
    for (int i = 0; i < expected.length; i++) {
      assertThat(results.get(i).error()).isCloseTo(expected[i], withinPercentage(1));
      assertThat(results.get(i).status()).isEqualTo(Status.OK);
      assertThat(100 * results.get(i).referenceError()).isLessThan(results.get(i).error());
    }
  }

  @Test
  void automaticReferenceGivesTheOraclesTimeErrorsAndOnlyEwiGainsNothing() {
    Comparison comparison =
        compare(
            LONG_TIME,
            "parameters.epsilon=[1/4, 1/8, 1/16]",
            "integrator=[lei, strang, ewi]",
            "step=0.01");
    assertErrors(
        comparison.results(),
        1.442e-4,
        4.812e-7,
        7.105e-6,
        6.000e-5,
        1.437e-7,
        8.128e-6,
        1.776e-5,
        3.351e-8,
        7.762e-6);
    assertThat(comparison.results().stream().map(CellResult::reference).distinct()).hasSize(3);
    assertThat(
            Laws.fit(comparison).stream()
                .mapToDouble(law -> law.exponents().get("epsilon"))
                .toArray())
        .containsExactly(new double[] {1.51, 1.92, -0.06}, within(0.02));
  }

  @Test
  void sweepOverPointsGivesTheOraclesSpaceErrors() {
    List<CellResult> results =
        compare(LONG_TIME, "parameters.epsilon=1/2", "points=[8, 16, 32, 64]", "step=0.01")
            .results();
    assertErrors(results, 9.330e-2, 4.978e-3, 7.746e-6);
    assertThat(results.get(3).error()).isBetween(1.2e-11, 1.4e-11);
    assertThat(results.get(3).reference().kind()).isEqualTo(ErrorKind.SPACE);
  }

  @Test
  void sweepOverPointsAndStepsGivesTheTotalError() {
    List<CellResult> results =
        compare(
                LONG_TIME,
                "parameters.epsilon=1/2",
                "points=[16, 64]",
                "step=[0.04, 0.02]",
                "integrator=strang")
            .results();
    assertThat(results.get(1).error()).isCloseTo(4.978e-3, withinPercentage(1));
    assertThat(results.get(2).error()).isCloseTo(2.3469e-5, withinPercentage(1));
  }

  @Test
  void roughDataAndResonantStepsDoNotFoolTheReference() {
    List<CellResult> automatic = compare(ROUGH).results();
    List<CellResult> careful =
        compare(ROUGH, "reference.integrator=aba1064", "reference.step=2e-5").results();
    for (int i = 0; i < automatic.size(); i++) {
      assertThat(automatic.get(i).error())
          .isCloseTo(careful.get(i).error(), within(automatic.get(i).referenceError() + 1e-12));
      assertThat(100 * automatic.get(i).referenceError()).isLessThan(automatic.get(i).error());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.breather.runner.testing.Configs#convergingIntegrators")
  void everyIntegratorHasItsOrderForAnyRatioOfSteps(String integrator) {
    int order = Configs.integrator(integrator).order();
    String steps = order > 4 ? "[1/14, 1/22]" : order > 2 ? "[1/40, 1/100]" : "[0.01, 0.001]";
    if (order > 4 && Configs.integrator(integrator).evaluationsPerStep() == 1) {
      // A multistep method reaches back over several steps, so its order settles later.
      steps = "[1/150, 1/230]";
    }
    CellResult fine =
        compare(
                LONG_TIME,
                "equation=cubic-klein-gordon",
                "points=8",
                "integrator=" + integrator,
                "step=" + steps)
            .results()
            .get(1);
    assertThat(fine.order()).isCloseTo(order, within(0.04 * order));
  }

  @Test
  void growingErrorHasANegativeOrder() {
    List<CellResult> results = compare(ROUGH, "integrator=lei", "step=[0.125, 0.1]").results();
    assertThat(results.get(1).error()).isGreaterThan(results.get(0).error());
    assertThat(results.get(1).order())
        .isCloseTo(
            Math.log(results.get(0).error() / results.get(1).error()) / Math.log(1.25),
            within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference=", "reference.u=cos(x)*cos(sqrt(2)*t)"})
  void exactMethodsAreAtTheFloorAndHaveNoOrder(String reference) {
    Comparison comparison =
        compare(
            LINEAR,
            "integrator=[lei, strang, ewi, etdrk4, aba1064]",
            "step=[1, 0.1, 0.001]",
            "end=50",
            "norm=l2",
            reference);
    assertThat(comparison.results())
        .allSatisfy(
            result -> {
              assertThat(result.status()).isEqualTo(Status.FLOOR);
              assertThat(result.order()).isNaN();
            });
    assertThat(Laws.fit(comparison)).isEmpty();
  }

  @Test
  void poorStatedReferenceIsFoundOut() {
    List<CellResult> results =
        compare(LONG_TIME, "step=[0.04, 0.002]", "reference.step=0.001").results();
    assertThat(results).extracting(CellResult::status).containsExactly(Status.OK, Status.FLOOR);
    assertThat(results.get(0).referenceError()).isCloseTo(1.4937e-2 / 40, withinPercentage(5));
  }

  @Test
  void cellHasNoErrorWhenTheTrueSolutionBlowsUp() {
    CellResult result =
        compare(LINEAR, "parameters.coupling=-1", "initial.u=10", "end=0.2").results().get(0);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.note()).contains("the reference", "blew up");
  }

  @Test
  void instabilityThatStaysFiniteIsStillABlowUp() {
    assertThat(compare(LONG_TIME, "integrator=leapfrog", "end=2", "step=[0.25, 0.02]").results())
        .extracting(CellResult::status)
        .containsExactly(Status.BLEW_UP, Status.OK);
  }

  @Test
  void errorOverTimeMatchesShorterStudies() {
    Sample sample =
        compare(LONG_TIME, "integrator=strang", "step=1/50").histories().get(0).errors().get(10);
    assertThat(sample.time()).isEqualTo(0.34);
    assertThat(sample.value())
        .isCloseTo(
            compare(LONG_TIME, "integrator=strang", "step=1/50", "end=0.34")
                .results()
                .get(0)
                .error(),
            withinPercentage(0.1));
  }

  @Test
  void lawLeavesOutTheCellsBeforeTheAsymptoticRange() {
    Law law =
        Laws.fit(compare(ROUGH, "integrator=lei", "step=[0.1, 0.1/4, 0.1/4^2, 0.1/4^3, 0.1/4^4]"))
            .get(0);
    assertThat(law.cells()).isEqualTo(3);
    assertThat(law.formula()).isEqualTo("error ~ step^0.98");
  }

  @Test
  void cheapestMethodChangesWithTheAccuracy() {
    List<CheapestCell> cheapest =
        CheapestCell.find(compare(LONG_TIME, "integrator=[strang, aba1064]", "step=[0.2, 0.04]"));
    assertThat(cheapest)
        .extracting(cheapestCell -> cheapestCell.fewestEvaluations().evaluations())
        .containsExactly(5L, 40L, 40L, 200L);
  }

  @Test
  void shortCellsComputeTheirSnapshotsAgain() {
    Job job = Configs.job(LONG_TIME);
    JobRunner runner = new JobRunner(Configs.REGISTRY, 1, fraction -> {});
    runner.solution(job, JobRunner.fewStates(job), Monitor.Depth.ENERGY);
    assertThat(runner.solution(job).trajectory().states()).hasSize(1);
    assertThat(runner.snapshots(job))
        .hasSize(25)
        .usingRecursiveComparison()
        .isEqualTo(runner.apart().solution(job).trajectory().states());
  }
}
