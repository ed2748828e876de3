package dev.breather.runner.study;

import static dev.breather.runner.testing.Configs.compare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.accuracy.ErrorKind;
import dev.breather.runner.accuracy.NormValues;
import dev.breather.runner.accuracy.ReferenceUsed;
import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.output.ErrorTable;
import dev.breather.runner.output.Findings;
import dev.breather.runner.output.LatexTable;
import dev.breather.runner.output.Notation;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.report.StudyFigures;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Status;
import dev.breather.runner.solution.Trajectory;
import dev.breather.runner.testing.Configs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Orders, laws and guides say no more than the errors show. */
class HonestTablesTest {
  private static final String WAVE =
      """
      equation: sine-gordon
      parameters: {epsilon: 1}
      domain: (0, 2*pi)
      points: 16
      initial: {u: cos(x)}
      end: 1
      step: 0.01
      integrator: strang
      """;

  /** A study with these errors in place of its own. */
  private static Comparison withErrors(String[] overrides, double... errors) {
    Experiment experiment = Configs.experiment(WAVE, overrides);
    ReferenceUsed reference = new ReferenceUsed(Optional.empty(), ErrorKind.TIME);
    List<CellResult> results = new ArrayList<>();
    for (Cell cell : experiment.cells()) {
      double error = errors[results.size()];
      results.add(
          new CellResult(
              cell,
              new Solution(
                  cell.job(),
                  new Ending.Finished(),
                  new Solution.Cost(1, 0),
                  Trajectory.NONE,
                  Diagnostics.UNKNOWN),
              Status.OK,
              "",
              NormValues.of(norm -> error),
              0,
              Double.NaN,
              Optional.empty(),
              reference));
    }
    Refinement refinement = Refinement.of(experiment);
    return new Comparison(experiment, refinement, refinement.withOrders(results), List.of());
  }

  private static String[] set(String... overrides) {
    return overrides;
  }

  private static double[] orders(Comparison comparison) {
    return comparison.results().stream().skip(1).mapToDouble(CellResult::order).toArray();
  }

  @Test
  void orderInSpaceCountsOnlyTheAxesThatAreRefined() {
    String box = "domain=(0, 2*pi) x (0, 2*pi)";
    Comparison oneAxis = withErrors(set(box, "points=[8x16, 16x16, 32x16]"), 64, 8, 1);
    assertThat(orders(oneAxis)).containsExactly(new double[] {3, 3}, within(1e-12));
    assertThat(Laws.fit(oneAxis).get(0).formula()).isEqualTo("error ~ points^-3.00");
    Comparison inTurn = withErrors(set(box, "points=[8x8, 16x8, 16x16, 32x32]"), 64, 16, 4, 1);
    assertThat(orders(inTurn)).containsExactly(new double[] {2, 2, 2}, within(1e-12));
    assertThat(Laws.fit(inTurn)).isEmpty();
    assertThat(orders(withErrors(set(box, "points=[8x16, 32x8]"), 2, 1))[0]).isNaN();
  }

  @Test
  void toleranceThatChoosesSeveralMethodsNamesEachAndHasNoOrderBetweenThem() {
    Comparison comparison =
        compare(
            WAVE,
            "step=",
            "integrator=",
            "end=5",
            "points=32",
            "tolerance=[1e-3, 1e-4, 1e-8, 1e-9]");
    List<CellResult> results = comparison.results();
    assertThat(results.get(0).integrator()).isNotEqualTo(results.get(3).integrator());
    for (int i = 1; i < results.size(); i++) {
      if (!results.get(i).integrator().equals(results.get(i - 1).integrator())) {
        assertThat(results.get(i).order()).isNaN();
      }
    }
    List<String> names = results.stream().map(CellResult::integrator).toList();
    ErrorTable table = ErrorTable.of(comparison);
    assertThat(table.lines().get(1)).startsWith("automatic");
    assertThat(table.lines().get(2).subList(1, 5)).isEqualTo(names);
    assertThat(LatexTable.write(table, Notation.latex(comparison.experiment())))
        .contains("chosen & " + String.join(" & ", names));
    assertThat(Laws.byMethod(comparison)).extracting(MethodLaws::method).hasSameElementsAs(names);
  }

  @Test
  void eachRegimeOfAParameterHasItsOwnLawAndRange() {
    Comparison comparison =
        compare(
            WAVE,
            "points=64",
            "step=[0.01, 0.005]",
            "parameters.epsilon=[32, 16, 8, 4, 2, 1, 1/2, 1/4, 1/8, 1/16]");
    List<Law> laws = Laws.fit(comparison);
    assertThat(laws.stream().mapToDouble(law -> law.exponents().get("epsilon")).toArray())
        .containsExactly(new double[] {2, 0}, within(0.2));
    assertThat(Findings.of(comparison).plainText())
        .contains("14 of 20 cells, epsilon from 0.0625 to 4", "epsilon from 8 to 32");
  }

  @Test
  void bendAndScatterAreNoLaws() {
    String[] sweep = set("parameters.epsilon=[1, 1.2, 1.44, 1.728]");
    // The slopes are 0, 1 and 2, though no cell is far from the line of slope 1.
    assertThat(Laws.fit(withErrors(sweep, 1, 1, 1.2, 1.728))).allMatch(law -> law.cells() < 4);
    assertThat(Findings.of(withErrors(sweep, 1, 9, 1, 9)).plainText())
        .containsPattern("strang +none +no power fits");
  }

  @Test
  void unevenOrdersAreOwnedUpTo() {
    double[] uneven = {2.0, 1.6, 0.8, 2.2, 5.3, 2.1};
    double[] low = {0.3, 0.9, 0.66, 0.66, 0.9, 0.3};
    double[] errors = new double[14];
    errors[0] = 1;
    errors[1] = 1;
    for (int i = 2; i < errors.length; i++) {
      errors[i] = errors[i - 2] / Math.pow(2, (i % 2 == 0 ? uneven : low)[i / 2 - 1]);
    }
    Comparison comparison =
        withErrors(
            set("step=[1, 1/2, 1/4, 1/8, 1/16, 1/32, 1/64]", "integrator=[strang, lei]"), errors);
    // The slope weighs the six orders by 3, 5, 6, 6, 5 and 3, over 28.
    assertThat(Findings.of(comparison).plainText())
        .contains("2 of 7 cells, which may be chance; overall step^2.31")
        .containsPattern("lei +none +the orders do not settle; overall step\\^0.67");
  }

  @Test
  void guideFallsWhereTheErrorsDo() {
    Chart chart =
        StudyFigures.of(withErrors(set("parameters.epsilon=[1, 1/4, 1/16]"), 1, 8, 64))
            .get("error-epsilon.svg");
    assertThat(chart.slopes()).containsExactly(-1.5);
    assertThat(Drawing.of(chart).svg()).contains(">-1.5<");
  }
}
