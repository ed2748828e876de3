package dev.breather.runner.study;

import static dev.breather.runner.testing.Configs.LINEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeepStepTest {
  /** The solution is cos x cos √2t. The mass leaves part of the force to the kicks. */
  private static final String KEPT =
      LINEAR
          .replace("step: 0.1", "step: [0.7, 0.3, 0.13, 0.1, 0.06]\nkeep: step\nmass: 0")
          .replace(": lei", ": strang");

  private static final String[] EXACT = {
    "reference.u=cos(x)*cos(sqrt(2)*t)", "reference.ut=-sqrt(2)*cos(x)*sin(sqrt(2)*t)"
  };

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {"error-at=end", "error-at=worst", "reference.step=0.0007", "reference.points=16"})
  void oneReferenceGivesTheExactErrorAtEachCellsOwnEnd(String setting) {
    List<CellResult> computed = Configs.compare(KEPT, setting).results();
    List<CellResult> exact =
        Configs.compare(
                KEPT, setting.startsWith("error") ? setting : "error-at=end", EXACT[0], EXACT[1])
            .results();
    assertThat(computed.stream().map(CellResult::reference).distinct()).hasSize(1);
    assertThat(computed.stream().map(CellResult::timing).distinct()).hasSize(1);
    assertThat(computed)
        .extracting(result -> result.cell().job().problem().end())
        .containsExactly(0.7, 0.9, 1.04, 1.0, 1.02);
    for (int i = 0; i < computed.size(); i++) {
      assertThat(computed.get(i).error()).isCloseTo(exact.get(i).error(), withinPercentage(0.1));
    }
    assertThat(computed.get(4).order()).isCloseTo(2, within(0.1));
  }

  @Test
  void parameterThatSetsTheStepStillRefines() {
    Comparison comparison = Configs.compare(KEPT, "step=h", "parameters.h=[0.03, 0.007]");
    assertThat(comparison.results().get(1).order()).isCloseTo(2, within(0.05));
  }

  @Test
  void sweepOverPointsMeasuresTheSpaceErrorAtTheMovedEnd() {
    Comparison comparison = Configs.compare(KEPT, "step=0.3", "points=[8, 16]");
    assertThat(comparison.results())
        .allSatisfy(result -> assertThat(result.error()).isLessThan(1e-13));
  }

  @Test
  void runEndsAtAWholeStepAndResumesToALaterOne() throws IOException {
    Call first = Call.task("run", dir.resolve("a"), KEPT, "step=0.3", "mass=1").succeeds();
    assertThat(first.err()).contains("t = 0.9");
    assertThat(first.record("u", -1)[0]).isCloseTo(Math.cos(Math.sqrt(2) * 0.9), within(1e-14));
    Call later =
        Call.task("run", dir.resolve("a"), KEPT, "step=0.3", "mass=1", "end=2", "--resume")
            .succeeds();
    assertThat(later.record("u", -1)[0]).isCloseTo(Math.cos(Math.sqrt(2) * 2.1), within(1e-14));
  }

  @Test
  void resumedStudyTakesMoreStepsWithALaterEnd() throws IOException {
    Call.task("compare", dir.resolve("a"), KEPT, "step=[0.7, 0.3]").succeeds();
    Call resumed = Call.task("compare", dir.resolve("a"), KEPT, "--resume").succeeds();
    Call fresh = Call.task("compare", dir.resolve("b"), KEPT).succeeds();
    assertThat(resumed.column("end")).containsExactly("0.7", "0.9", "1.04", "1", "1.02");
    assertThat(resumed.column("error_energy")).isEqualTo(fresh.column("error_energy"));
  }
}
