package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnginesIT {
  @TempDir private Path dir;

  @ParameterizedTest
  @CsvSource({
    "-XX:MaxVectorSize=16, 'Vector API transform, 128 bits'",
    "-Dbreather.vectors=false, JTransforms",
    "-XX:UseAVX=2 -XX:-UseFMA, JTransforms",
    "-XX:TieredStopAtLevel=1, JTransforms",
    "-XX:+UseParallelGC, Vector API transform"
  })
  void everyPathGivesTheSameAnswerAndSaysWhichItIs(String options, String engine) throws Exception {
    assertEngineAndAnswer(Map.of("JAVA_OPTS", options), engine);
  }

  /** --limit-modules would not do: a module that is loaded late is still found. */
  @Tag("slow")
  @Test
  void javaWithoutTheVectorModuleTakesThePlainPath() throws Exception {
    String jlink = Path.of(System.getProperty("java.home"), "bin/jlink").toString();
    String runtime = dir.resolve("runtime").toString();
    String modules = "java.se,jdk.management,jdk.unsupported";
    Launch.of(dir, Map.of(), List.of(jlink, "--add-modules", modules, "--output", runtime))
        .succeeds();
    assertEngineAndAnswer(Map.of("JAVA_HOME", runtime), "JTransforms");
  }

  /** 1.4937e-02 is the oracle's error. */
  private void assertEngineAndAnswer(Map<String, String> environment, String engine)
      throws Exception {
    List<String> command = Launch.longTime("compare", "1", "step=0.04");
    command.add("--verbose");
    Launch launch = Launch.of(dir, environment, command).succeeds();
    assertThat(launch.err()).contains("128 points: " + engine).doesNotContain("WARNING");
    assertThat(dir.resolve("results/long-time-steps/errors.csv"))
        .content()
        .containsPattern(",0.01493(6[5-9]|7[0-4])");
  }

  /** 128³ doubles are 17 MB. The heap has room for eight such arrays, and 30 MB for all else. */
  @Tag("slow")
  @Test
  void leiRunsInEightDoublesForEachPoint() throws Exception {
    Launch launch =
        Launch.of(
            dir,
            Map.of("JAVA_OPTS", "-Xmx165m -Xmn8m"),
            Launch.longTime("run", "1", "step=0.5", "domain=(0, 2*pi) x (0, 1) x (0, 1)"));
    assertThat(launch.succeeds().out()).contains("128x128x128");
  }
}
