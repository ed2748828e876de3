package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SlurmMemoryIT {
  @TempDir private Path dir;

  @ParameterizedTest
  @CsvSource({
    "2048, '', '', 1824",
    "'', 512, '', 1824",
    "8192, 512, '', 1824",
    "256, '', '', 128",
    "2048, '', -Xmx300m, 300",
    "0, lots, -XX:MaxRAM=1000m, 800"
  })
  void heapFollowsTheJobUnlessTheUserSetOne(String node, String cpu, String options, long heap)
      throws Exception {
    Map<String, String> variables = new HashMap<>(Map.of("SLURM_CPUS_ON_NODE", "4"));
    variables.put("SLURM_MEM_PER_NODE", node);
    variables.put("SLURM_MEM_PER_CPU", cpu);
    variables.put("JAVA_OPTS", options + " -XX:+PrintFlagsFinal");
    assertThat(Launch.of(dir, variables, Launch.command("--version")).succeeds().out())
        .containsPattern(" MaxHeapSize +=\\s+" + (heap << 20) + " ");
  }

  @ParameterizedTest
  @CsvSource({"2048", "8192"})
  void dryRunAsksForEnoughAndLittleMore(int points) throws Exception {
    List<String> command =
        new ArrayList<>(
            Launch.longTime("run", "1", "step=1", "domain=(0, 1) x (0, 1)", "points=" + points));
    command.addAll(List.of("--set", "integrator=strang", "--dry-run"));
    Matcher asked =
        Pattern.compile("--mem=([0-9]+)M").matcher(Launch.of(dir, Map.of(), command).out());
    assertThat(asked.find()).isTrue();
    int mebibytes = Integer.parseInt(asked.group(1));
    assertThat(under(mebibytes, command)).doesNotContain("does not fit");
    assertThat(under(mebibytes - 256, command)).contains("does not fit");
  }

  private String under(int mebibytes, List<String> command) throws Exception {
    return Launch.of(dir, Map.of("SLURM_MEM_PER_NODE", "" + mebibytes), command).succeeds().out();
  }
}
