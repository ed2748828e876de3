package dev.breather.runner.cluster;

import static dev.breather.runner.store.ResultFolder.Mode.FRESH;
import static dev.breather.runner.store.ResultFolder.Mode.OVERWRITE;
import static dev.breather.runner.store.ResultFolder.Mode.RESUME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class QueueGuardTest {
  private static final String TIMES_OUT =
      "echo 'slurm_load_jobs error: Socket timed out on send/recv operation' >&2; exit 1";

  @TempDir private Path dir;
  private StandInSlurm site;

  @BeforeEach
  void install() throws IOException {
    site = new StandInSlurm(dir);
  }

  private void guard(ResultFolder.Mode mode) {
    QueueGuard.requireIdle(site.destination(mode), site.slurm());
  }

  @Test
  void nothingIsQueuedOrDeletedUntilSqueueAnswers() throws IOException {
    site.submit(FRESH);
    site.answer("squeue", TIMES_OUT);
    for (ResultFolder.Mode mode : List.of(FRESH, OVERWRITE, RESUME)) {
      assertThatThrownBy(() -> site.submit(mode))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("when squeue answers", "Socket timed out", "job-ids");
    }
    assertThat(site.calls("sbatch")).hasSize(3);
    assertThat(site.files().jobIds()).hasContent("101\n102\n103");
    site.answer("squeue", "echo 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1");
    site.submit(RESUME);
    assertThat(site.files().jobIds()).hasContent("104\n105\n106");
  }

  @Test
  void everyCommandAsksBeforeItOverwrites() throws IOException {
    AtomicFile.write(site.files().jobIds(), "1o1\n");
    for (String command : List.of("run", "compare", "scan")) {
      assertThat(Call.task(command, dir, StandInSlurm.STUDY, "--overwrite").err())
          .contains("still has Slurm jobs", "damaged");
    }
    assertThat(site.files().jobIds()).exists();
  }

  @Test
  void withoutSlurmAnUnfinishedFolderCanOnlyBeResumed() throws IOException {
    AtomicFile.write(site.files().jobIds(), "101\n");
    Files.delete(dir.resolve("squeue"));
    guard(RESUME);
    assertThatThrownBy(() -> guard(OVERWRITE)).hasMessageContaining("not on the PATH");
    AtomicFile.write(site.files().table(), "");
    guard(OVERWRITE);
  }

  /** Earlier versions could spread one submission over several clusters. */
  @Test
  void jobsAreSoughtOnTheirOwnClustersWhateverTheEnvironmentSays() throws IOException {
    AtomicFile.write(site.files().jobIds(), "7;east\n8;west\n9;west\n");
    site.environment.put("SQUEUE_STATES", "RUNNING");
    site.environment.put("SLURM_CLUSTERS", "north");
    site.environment.put("SLURM_CONF", "site.conf");
    site.answer("squeue", "[ \"$1\" != --clusters=west ] || printf 'CLUSTER: west\\n9\\n'");
    assertThatThrownBy(() -> guard(OVERWRITE))
        .hasMessageEndingWith("scancel --clusters=east 7; scancel --clusters=west 8 9");
    assertThat(site.variablesOf("squeue"))
        .contains("SLURM_CONF=site.conf")
        .doesNotContain("SQUEUE_STATES=RUNNING", "SLURM_CLUSTERS=north");
  }

  @Test
  void jobsOfAFailedSubmissionStayKnownInCaseScancelFails() throws IOException {
    site.environment.put("SCANCEL_PARTITION", "other");
    site.answer("sbatch", "[ $(wc -l <\"$0.calls\") = 1 ] && echo 101");
    site.answer("scancel", "exit 1");
    assertThatThrownBy(() -> site.submit(FRESH)).hasMessageContaining("sbatch refused cells.sh");
    assertThat(site.calls("scancel")).containsExactly("101");
    assertThat(site.variablesOf("scancel")).doesNotContain("SCANCEL_PARTITION=other");
    assertThat(site.files().jobIds()).hasContent("101");
  }

  @Test
  void adviceNeverRepeatsAnOverwrite() {
    Submission submission = site.submit(OVERWRITE);
    String advice = "with --resume and without --overwrite";
    assertThat(submission.describe()).contains(advice).doesNotContain("same command");
    assertThatThrownBy(submission::await).hasMessageContaining(advice);
  }
}
