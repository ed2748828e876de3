package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The folders in format-1 were written by the first release, and must never be written anew.
 *
 * <ul>
 *   <li>run stands at t = 0.4, and its checkpoint has the layout of the 512-bit transform.
 *   <li>compare is finished.
 *   <li>stopped-compare holds a run for the reference, and its cell's checkpoint at step 61 of 200.
 *   <li>stopped-tolerance holds five runs of the search, and the last run's checkpoint at step 35
 *       of 41.
 * </ul>
 *
 * <p>The last two were stopped by SIGTERM, and have the layout of JTransforms.
 */
class StoredFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/format-1");

  private Samples samples;

  @BeforeEach
  void prepare(@TempDir Path dir) {
    samples = new Samples(SAMPLES, dir);
  }

  private static double first(Call call, String column) throws IOException {
    return Double.parseDouble(call.column(column).get(0));
  }

  /** 1.612251317877 is the oracle's value for ewi at t = 1. */
  @Test
  void storedRunGoesOnWithItsHistoryAndItsRecords() throws IOException {
    samples.copy("run");
    Call call = samples.resume("run", "run", "--set", "end=1");
    assertThat(call.err()).contains("resuming at t = 0.4");
    assertThat(call.record("u", 0)[0]).isCloseTo(1, within(1e-14));
    assertThat(call.record("u", -1)[0]).isCloseTo(1.612251317877, within(1e-10));
  }

  @Test
  void storedStudyComputesOnlyTheWitnessOfItsReference() throws IOException {
    samples.copy("compare");
    Call call = samples.resume("compare", "compare");
    assertThat(call.err()).contains("now chosen differently");
    assertThat(call.err().lines().filter(line -> line.startsWith("computing")))
        .allMatch(line -> line.contains("blanes-moan6"));
    assertThat(samples.resume("compare", "compare").err())
        .doesNotContain("computing", "chosen differently");
    Call stored = new Call(0, "", "", SAMPLES.resolve("compare"));
    assertThat(call.column("seconds")).isEqualTo(stored.column("seconds"));
    assertThat(first(call, "error_max")).isEqualTo(first(stored, "error_max"));
  }

  /** The sample's timing names a processor that no machine has. */
  @Test
  void secondsFromOtherHardwareAreMarked() throws IOException {
    samples.copy("compare");
    Call call = samples.resume("compare", "compare", "--set", "integrator=[strang, lei]");
    assertThat(call.out()).contains("different hardware");
    assertThat(call.column("hardware").get(0))
        .isEqualTo("sample processor, Java 17")
        .isNotEqualTo(call.column("hardware").get(1));
  }

  /** The numbers are those of the release's unbroken study. */
  @Test
  void stoppedStudyEndsAsAnUnbrokenOne() throws IOException {
    samples.copy("stopped-compare");
    Call call = samples.resume("compare", "stopped-compare");
    assertThat(first(call, "error_energy")).isCloseTo(8.86083259e-6, within(1e-13));
    assertThat(first(call, "energy_drift")).isCloseTo(1.932751725e-5, within(1e-13));
    assertThat(first(call, "evaluations")).isEqualTo(200);
  }

  @Test
  void stoppedStudyGoesOnFromItsCellsCheckpoint() throws IOException {
    samples.copy("stopped-compare");
    samples.markEvaluations("checkpoint");
    assertThat(first(samples.resume("compare", "stopped-compare"), "evaluations"))
        .isEqualTo(Samples.MARK + 200);
  }

  /** The values at the end are those of blanes-moan6 with step 0.001, and the tolerance is 1e-7. */
  @Test
  void stoppedSearchMeetsItsToleranceAndKeepsItsRecords() throws IOException {
    samples.copy("stopped-tolerance");
    Call call = samples.resume("run", "stopped-tolerance");
    assertThat(call.summary("error_estimate")).isLessThan(1e-7);
    assertThat(call.record("u", 0)[0]).isCloseTo(0.2, within(1e-14));
    assertThat(call.record("u", -1)[0]).isCloseTo(0.115835933764, within(1e-7));
    assertThat(call.record("ut", -1)[0]).isCloseTo(-0.224847983665, within(1e-7));
  }

  /** The release chose other steps, so its search cannot go on where it stood. */
  @Test
  void stoppedSearchStartsAgainWithANote() throws IOException {
    samples.copy("stopped-tolerance");
    samples.markEvaluations("checkpoint");
    Call call = samples.resume("run", "stopped-tolerance");
    assertThat(call.err()).contains("now chosen differently").doesNotContain("resuming at");
    assertThat(call.summary("evaluations")).isLessThan(Samples.MARK);
  }

  @Test
  void drivenRunThatKeptNoBudgetGoesOnWithoutOne() throws IOException {
    samples.copy("driven-run");
    Call call = samples.resume("run", "driven-run", "--set", "end=1");
    assertThat(call.err()).contains("resuming at t = 0.4");
    assertThat(call.out()).containsPattern("energy balance +not known");
    double root = Math.sqrt(2);
    assertThat(call.record("u", -1)[0])
        .isCloseTo(Math.cos(root) + Math.sin(1) - Math.sin(root) / root, within(2e-3));
  }

  @Test
  void drivenCellThatKeptNoBudgetHasNoDrift() throws IOException {
    samples.copy("driven-compare");
    Call call = samples.resume("compare", "driven-compare", "--set", "step=[0.1, 0.02]");
    assertThat(call.column("energy_drift").get(0)).isEmpty();
    assertThat(Double.parseDouble(call.column("energy_drift").get(1))).isLessThan(1e-3);
  }
}
