package dev.breather.runner.config;

import static dev.breather.runner.testing.Configs.LINEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.testing.Configs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangesTest {
  private static List<Double> steps(Experiment experiment) {
    return experiment.cells().stream().map(cell -> cell.job().clock().step()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[linspace(0.1, 0.3, 3), 0.5]",
        "[0.1, linspace(0.2,0.3,2), 0.5]",
        "[geomspace(h, 2*h, 2), LinSpace(3*h, 1/2, 2)]"
      })
  void everySyntaxGivesTheSameCellsAndConfigYamlRunsAgain(String list) {
    String rest =
        LINEAR.replace("step: 0.1\n", "keep: step\n")
            + (list.contains("h") ? "parameters.h: 1/10\n" : "");
    String properties =
        "equation=sine-gordon\n"
            + "domain=(0, 1)\n"
            + "points=8\n"
            + "initial.u=1\n"
            + "end=1\n"
            + "integrator=lei\n"
            + "keep=step\n"
            + (list.contains("h") ? "parameters.h=1/10\n" : "")
            + "step="
            + list.substring(1, list.length() - 1);
    for (Experiment experiment :
        List.of(
            Configs.experiment(rest + "step: " + list),
            Configs.experiment(rest, "step=" + list),
            Configs.experiment(
                Configs.REGISTRY, Settings.parse(properties, Path.of("a.properties"))))) {
      assertThat(experiment.sweeps().get(0).values()).containsExactly("0.1", "0.2", "0.3", "0.5");
      assertThat(steps(experiment))
          .usingComparatorForType(new org.assertj.core.util.DoubleComparator(1e-16), Double.class)
          .containsExactly(0.1, 0.2, 0.3, 0.5);
      assertThat(steps(Configs.experiment(experiment.yaml()))).isEqualTo(steps(experiment));
    }
  }

  @Test
  void valuesHaveAllDigitsAndLabelsFew() {
    Experiment experiment = Configs.experiment(LINEAR, "parameters.coupling=geomspace(-1, -10, 3)");
    assertThat(experiment.sweeps().get(0).values()).containsExactly("-1", "-3.16228", "-10");
    assertThat(experiment.parameter(experiment.cells().get(1), 0)).isEqualTo(-Math.sqrt(10));
    assertThat(Configs.experiment(LINEAR, "end=linspace(1, 1 + 2e-8, 3)").sweeps().get(0).values())
        .containsExactly("1", "1.00000001", "1.00000002");
    assertThat(steps(Configs.experiment(LINEAR, "step=linspace(epsilon/4, 1, 1)")))
        .containsExactly(0.25);
  }

  @Test
  void wholeValuesAreExact() {
    assertThat(Configs.experiment(LINEAR, "points=geomspace(3, 3^11, 11)").cells())
        .extracting(cell -> cell.job().discretization().size())
        .isEqualTo(LongStream.iterate(3, n -> 3 * n).limit(11).boxed().toList());
    assertThat(new Progression(false, -0.3, 0.3, 7).values()).contains(0.0, 0.1, -0.2);
    assertThat(new Progression(true, 1e-300, 1e300, 3).values())
        .containsExactly(1e-300, 1.0, 1e300);
  }

  @Test
  void parameterOfTheSameNameKeepsItsMeaning() {
    assertThat(steps(Configs.experiment(LINEAR, "parameters.linspace=1/8", "step=linspace(1 + 1)")))
        .containsExactly(0.25);
    assertThat(
            steps(
                Configs.experiment(
                    LINEAR, "parameters.linspace=1/8", "step=linspace(linspace, 1/4, 2)")))
        .containsExactly(0.125, 0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step=linspace(0.1, 1, 1e15) | step: 'linspace(0.1, 1, 1e15)' makes 1e15 cells, above the"
            + " limit",
        "step=linspace(0.1, 1, 20000) & end=linspace(1, 2, 20000) | the lists make 400000000 cells",
        "step=linspace(0.1, 1, 2.5) | give a whole number",
        "step=linspace(0.1, 1, 0) | give a whole number",
        "step=linspace(0.1, 1) | linspace(first, last, count)",
        "step=2*linspace(0.1, 1, 3) | arithmetic inside its brackets",
        "step=linspace(0.1, 1, 3)/(2) | arithmetic inside its brackets",
        "step=geomspace(0, 1, 3) | cannot reach or cross 0",
        "step=geomspace(-1, 1, 3) | cannot reach or cross 0",
        "step=linspace(1/0, 1, 3) | must be a finite number",
        "points=linspace(8, 9, 3) | '8.5' must be a whole number",
        "step=linspace(b, 1, 3) & parameters.b=2*a & parameters.a=[0.1, 0.2] | reads parameters.a,"
            + " which is swept",
        "step=linspace(a, 1, 3) & parameters.a=linspace(0.1, 0.2, 2) | reads parameters.a, which is"
            + " swept",
        "parameters.epsilon=linspace(epsilon, 1, 3) | reads parameters.epsilon, which is swept",
        "keep=both | keep: 'both' is not known",
        "keep=step & step= & tolerance=1e-6 | keep: 'step' does not go with tolerance",
        "keep=both & step= & tolerance=1e-6 | keep: 'both' is not known",
      })
  void badValueGetsOneLine(String overrides, String message) {
    assertThatThrownBy(() -> Configs.experiment(LINEAR, overrides.split(" & ", -1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }
}
