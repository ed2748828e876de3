package dev.breather.runner.cluster;

import static dev.breather.runner.store.ResultFolder.Mode.FRESH;
import static dev.breather.runner.store.ResultFolder.Mode.OVERWRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class SubmissionTest {
  @TempDir private Path dir;
  private StandInSlurm site;

  @BeforeEach
  void install() throws IOException {
    site = new StandInSlurm(dir);
  }

  @Test
  void laterJobsFollowTheFirstToItsCluster() throws IOException {
    site.answer("sbatch", "echo \"$((100 + $(wc -l <\"$0.calls\")));west\"");
    site.answer("scontrol", "[ \"$1\" != --clusters=west ] || echo 'MaxArraySize = 2'");
    assertThat(site.submit(FRESH, "-M east,west").describe())
        .contains(
            "4 runs for cells in 2 tasks",
            "squeue --clusters=west --jobs=101,102,103",
            "scancel --clusters=west 101 102 103");
    assertThat(site.calls("sbatch").get(2))
        .contains("east,west --dependency=afterany:101:102 --clusters=west /");
  }

  @Test
  void sbatchKeepsTheSitesDefaultsButNotThoseThatBreakTheJobs() throws IOException {
    List<String> harmful =
        List.of("SBATCH_WAIT", "SBATCH_ARRAY_INX", "SLURM_ARRAY_TASK_ID", "SLURM_MEM_PER_NODE");
    harmful.forEach(name -> site.environment.put(name, "1"));
    site.environment.put("SBATCH_ACCOUNT", "lab");
    site.environment.put("SLURM_CLUSTERS", "west");
    site.submit(FRESH);
    assertThat(site.variablesOf("sbatch"))
        .contains("SBATCH_ACCOUNT=lab", "SLURM_CLUSTERS=west")
        .noneMatch(line -> harmful.contains(line.replace("=1", "")));
    assertThat(site.calls("scontrol")).containsExactly("--clusters=west show config");
  }

  @Test
  void optionsAreKnownInEverySpellingThatSbatchTakes() {
    assertThat(SbatchOptions.split(List.of("-Q --quiet --qui -HQ -QpQ --qos=Q --wait-all-nodes=1")))
        .containsExactly("-H", "-pQ", "--qos=Q", "--wait-all-nodes=1");
    for (String ours : List.of("--dep=afterok:1", "-QW", "--arr 1-2")) {
      assertThatThrownBy(() -> SbatchOptions.split(List.of(ours))).hasMessageContaining("set by");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void maxTasksBoundsAllJobsAndTheStudyIsWhole(int limit) throws IOException {
    site.submit(FRESH, new Request(dir.resolve("breather"), List.of(), List.of(), limit));
    String config = site.files().config(Configs.experiment(StandInSlurm.STUDY)).toString();
    Path out = dir.resolve("out");
    int jobs = 0;
    for (String call : site.calls("sbatch")) {
      Matcher array = Pattern.compile("--array=0-([0-9]+)").matcher(call);
      int tasks = array.find() ? Integer.parseInt(array.group(1)) + 1 : 1;
      String stage = call.replaceFirst(".*/(\\w+)\\.sh", "$1");
      for (int i = 0; i < tasks; i++) {
        Call.of("compare", config, "--out", out.toString(), "--slurm-task", stage + ":" + i)
            .succeeds();
      }
      jobs += tasks;
    }
    assertThat(jobs).isBetween(Math.min(limit, 3), limit);
    assertThat(Files.readAllLines(out.resolve("errors.csv"))).hasSize(5);
  }

  private static Path launcher(Path home, String body) throws IOException {
    Path launcher = Files.createDirectories(home.resolve("bin")).resolve("breather");
    Files.writeString(launcher, "#!/bin/sh\n" + body);
    return Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
  }

  /** What the report's script prints on a node that passes it no variable. */
  private String onBareNode() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", site.files().script(SlurmFiles.REPORT).toString());
    builder.environment().clear();
    return new String(
        builder.redirectErrorStream(true).start().getInputStream().readAllBytes(),
        StandardCharsets.UTF_8);
  }

  @Test
  void javaAndItsOptionsReachAJobWithoutAnEnvironment() throws IOException {
    Path launcher = launcher(dir, "printf '%s|%s' \"$JAVA_HOME\" \"$JAVA_OPTS\"");
    String options = "-Xmx1g -Dname='$HOME'";
    String home = System.getProperty("java.home");
    site.environment.put("JAVA_OPTS", options);
    site.submit(FRESH, new Request(launcher, List.of(), List.of("--export NONE"), 1));
    assertThat(onBareNode()).isEqualTo(home + "|" + options);
    site.submit(OVERWRITE, new Request(launcher, List.of(), List.of(), 1));
    assertThat(onBareNode()).isEqualTo(home + "|");
    site.environment.put("SBATCH_EXPORT", "JAVA_HOME=/opt/java");
    site.submit(OVERWRITE, new Request(launcher, List.of(), List.of(), 1));
    assertThat(onBareNode()).isEqualTo("|" + options);
  }

  @Test
  void queuedJobsOutliveTheBuildOfACheckout() throws IOException {
    Path home = dir.resolve("dist/target/breather");
    Path launcher = launcher(home, "while [ \"$1\" != --plugins ]; do shift; done; echo \"$2\"/*");
    Path plugins = Files.createDirectories(home.resolve("plugins"));
    Files.writeString(plugins.resolve("Mine.java"), "");
    site.submit(FRESH, new Request(launcher, List.of(plugins), List.of(), 1));
    ResultFolder.deleteAll(dir.resolve("dist"));
    assertThat(onBareNode()).endsWith("plugins/Mine.java\n");
  }
}
