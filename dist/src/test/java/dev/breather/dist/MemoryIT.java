package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class MemoryIT {
  private static final Pattern NEED = Pattern.compile("needs about ([0-9]+) MB");

  @TempDir private Path dir;

  /** The arrays are large enough that the heap has no room for one more. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "domain=(0, 2*pi) x (0, 1);points=2048",
        "domain=(0, 2*pi) x (0, 1);points=2000",
        "domain=(0, 2*pi) x (0, 1) x (0, 1);points=100;dealias=true",
        "domain=(0, 2*pi) x (0, 1);points=100000x8;space=cosine",
        "points=500000;space=sine",
        "points=1048576;space=cosine",
        "points=1048576",
        "points=262147"
      })
  void runEndsWithinTheMemoryThatItAskedFor(String overrides) throws Exception {
    List<String> command = Launch.longTime("run", "1", ("step=1;" + overrides).split(";", -1));
    String refusal = Launch.of(dir, Map.of("JAVA_OPTS", "-Xmx64m -Xmn8m"), command).err();
    Matcher need = NEED.matcher(refusal);
    assertThat(need.find()).as(refusal).isTrue();
    // A little more for the rounded figure, and for the survivor space that Java does not count.
    long bytes = (Long.parseLong(need.group(1)) + 2) * 1_000_000;
    Launch.of(dir, Map.of("JAVA_OPTS", "-Xmx" + bytes + " -Xmn8m"), command).succeeds();
    assertThat(dir.resolve("results/long-time-steps/report.html")).isNotEmptyFile();
  }

  @Test
  void checkThatCannotFitIsRefusedBeforeTheRun() throws Exception {
    List<String> command = new ArrayList<>(Launch.longTime("run", "1", "step=1", "points=2^20"));
    command.add("--estimate-error");
    Launch launch = Launch.of(dir, Map.of("JAVA_OPTS", "-Xmx256m"), command);
    assertThat(launch.err()).containsPattern(NEED);
    assertThat(dir.resolve("results")).doesNotExist();
  }
}
