package dev.breather.runner.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.output.ErrorTable;
import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.report.StudyFigures;
import dev.breather.runner.solution.Status;
import dev.breather.runner.task.RunTask;
import dev.breather.runner.task.Session;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.Families;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a study makes of options, refused steps and the limits that a method declares. */
class MethodClaimsTest {
  private static final String CUBIC = Configs.LINEAR.replace("coupling: 0", "coupling: 1");

  private static Session session() {
    return new Session(Families.REGISTRY, 1, fraction -> {}, Assurance.NONE);
  }

  @Test
  void eachMemberIsAMethodInTablesLawsAndFigures() {
    Comparison comparison =
        Families.compare(
            CUBIC,
            "integrator=[repeated(times=n), lei]",
            "parameters.n=[1, 3]",
            "step=[0.02, 0.01, 0.005]");
    List<String> methods = List.of("repeated(times=1)", "repeated(times=3)", "lei");
    assertThat(ErrorsCsv.rows(comparison).stream().map(row -> row.get("integrator")))
        .hasSize(12)
        .hasSameElementsAs(methods);
    assertThat(ErrorTable.of(comparison).rows())
        .extracting(row -> String.join("|", row.labels()))
        .isEqualTo(methods);
    assertThat(Laws.fit(comparison))
        .allSatisfy(law -> assertThat(law.exponents()).containsOnlyKeys("step"))
        .extracting(Law::method)
        .containsExactlyInAnyOrderElementsOf(methods);
    Map<String, Chart> charts = StudyFigures.of(comparison);
    assertThat(charts).doesNotContainKey("error-n.svg");
    assertThat(charts.get("error-step.svg").panels()).hasSize(1);
    assertThat(charts.get("error-step.svg").panels().get(0).curves())
        .allSatisfy(curve -> assertThat(curve.dots()).hasSize(3))
        .hasSize(3);
  }

  @Test
  void optionThatAlsoSetsTheStepIsNeitherRefinementNorFactor() {
    Comparison comparison =
        Families.compare(
            CUBIC, "integrator=repeated(times=n)", "parameters.n=[1, 2, 3]", "step=n/60");
    assertThat(Laws.fit(comparison)).isEmpty();
    assertThat(ErrorTable.of(comparison).rows().get(2).labels())
        .containsExactly("repeated(times=3)", "3");
  }

  @Test
  void refusedStepFailsItsCellAlone() {
    List<CellResult> results =
        Families.compare(CUBIC, "integrator=fragile", "step=[0.1, 0.02]").results();
    assertThat(results).extracting(CellResult::status).containsExactly(Status.FAILED, Status.OK);
    assertThat(results.get(0).toString())
        .contains("fragile could not take its step (the iteration did not converge)")
        .contains("take a smaller step");
  }

  @Test
  void refusedStepFailsARun() {
    RunTask task = new RunTask(Families.experiment(CUBIC, "integrator=fragile"), session());
    assertThatThrownBy(() -> task.run(Optional.empty()))
        .isInstanceOf(RunException.class)
        .hasMessageEndingWith("between t = 0 and t = 0.1; take a smaller step");
  }

  @Test
  void searchAndReferenceTakeSmallerSteps() {
    CellResult sought =
        Families.compare(CUBIC, "integrator=fragile", "step=", "tolerance=0.01").results().get(0);
    assertThat(sought.status()).isEqualTo(Status.OK);
    assertThat(sought.cell().job().clock().step()).isLessThanOrEqualTo(0.03);
    assertThat(Families.compare(CUBIC, "reference.integrator=fragile").results().get(0).status())
        .isEqualTo(Status.OK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"integrator", "reference.integrator"})
  void whatAMethodCannotDoIsRefusedByName(String key) {
    assertThatThrownBy(() -> Families.experiment(CUBIC, key + "=average", "step=", "tolerance=0.1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(key + ": 'average' has an error that does not go to 0");
    assertThatThrownBy(
            () ->
                Families.compare(
                    CUBIC, key + "=gradient", "equation=custom", "parameters=", "force=u"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(key + ": 'gradient' needs a potential");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference.step=0.01", "points=[8, 16]", "step=[0.1, 0.05, 0.025]"})
  void methodThatDoesNotConvergeIsNeverItsOwnReferenceAndHasNoLaw(String override) {
    Comparison comparison = Families.compare(CUBIC, "integrator=average", override);
    for (CellResult result : comparison.results()) {
      assertThat(result.reference().job().orElseThrow().integrator().name())
          .isEqualTo("blanes-moan6");
    }
    assertThat(Laws.fit(comparison)).isEmpty();
  }
}
