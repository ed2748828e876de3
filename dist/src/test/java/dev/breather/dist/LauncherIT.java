package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  private static final String CONFIG = Launch.HOME.resolve("conf/warm-up.yaml").toString();

  @TempDir private Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"LANG", "LC_TIME", "LC_ALL"})
  void aLocaleThatIsNotInstalledStillOpensAccentedPaths(String variable) throws Exception {
    // The shell spells the name, since this JVM's own locale may not.
    String script =
        "unset LC_ALL LC_CTYPE; export LANG=C.UTF-8 $1=xx_XX.UTF-8; name=$(printf"
            + " 'caf\\303\\251.yaml'); cp \"$2\" $name; exec \"$3\" run $name --dry-run";
    Launch.of(
            dir,
            Map.of(),
            List.of("sh", "-c", script, "sh", variable, CONFIG, Launch.command().get(0)))
        .succeeds();
  }

  @ParameterizedTest
  @CsvSource({
    "_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
    "JDK_JAVA_OPTIONS, @options, Parallel",
    "JAVA_OPTS, -XX:VMOptionsFile=options, Parallel",
    "JAVA_OPTS, -XX:+UseGCOverheadLimit, Serial"
  })
  @Tag("slow")
  void ourCollectorGivesWayToTheUsers(String variable, String value, String collector)
      throws Exception {
    Files.writeString(dir.resolve("options"), "-XX:+UseParallelGC\n");
    Map<String, String> environment = new HashMap<>(Map.of(variable, value));
    environment.merge("JAVA_OPTS", " -Xlog:gc", String::concat);
    Launch launch = Launch.of(dir, environment, Launch.command("--version"));
    assertThat(launch.succeeds().out()).contains("Using " + collector);
  }

  @Test
  @Tag("slow")
  void theArchiveHoldsWhatARunLoadsEvenAfterAJarIsTouched() throws Exception {
    Launch.of(dir, Map.of(), List.of("cp", "-R", Launch.HOME.toString(), "copy")).succeeds();
    String launcher = dir.resolve("copy/bin/breather").toString();
    Launch.of(dir, Map.of(), List.of(launcher, "--version")).succeeds();
    Files.setLastModifiedTime(
        dir.resolve("copy/lib/snakeyaml.jar"), FileTime.fromMillis(1_000_000_000_000L));
    List<String> run =
        List.of(launcher, "run", CONFIG, "--set", "step=", "--set", "tolerance=1e-3");
    Launch.of(dir, Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes.log"), run).succeeds();
    assertThat(Files.readString(dir.resolve("classes.log")))
        .contains(
            "StepSearch source: shared objects file", "RunReport source: shared objects file");
  }

  @Test
  @Tag("slow")
  void theOptimisingCompilerGivesUpOnNothingThatSteps() throws Exception {
    List<String> command =
        Launch.longTime("run", "1", "step=0.00002", "equation=custom", "force=u^3");
    String log =
        Launch.of(dir, Map.of("JAVA_OPTS", "-Xbatch -XX:+PrintCompilation"), command)
            .succeeds()
            .out();
    // Where it gives up, a method is compiled again at level 1.
    assertThat(log)
        .containsPattern(" 4 +dev\\S+FormulaModel::force ")
        .doesNotContainPattern(" 1 +dev\\S+::(force|applyForce|takeStep|run) ");
  }

  @Test
  void versionAndSummaryNameTheSameCommit() throws Exception {
    Matcher version =
        Pattern.compile("Breather (\\S+)(?: \\(([0-9a-f]{7,}(?:-dirty)?)\\))? on Java .*\n")
            .matcher(Launch.breather(dir, "--version").succeeds().out());
    assertThat(version).matches();
    assertThat(version.group(1)).isEqualTo(System.getProperty("breather.version"));
    Launch.breather(dir, "run", CONFIG, "--no-check", "--out", "out").succeeds();
    String commit = version.group(2) == null ? "null" : '"' + version.group(2) + '"';
    assertThat(dir.resolve("out/summary.json")).content().contains("\"commit\" : " + commit);
  }

  @Test
  void aCaretThatCmdMayHaveDroppedIsWarnedOf() throws Exception {
    assertThat(Files.readString(Launch.HOME.resolve("bin/breather.cmd")))
        .contains("set BREATHER_CMD_ARGUMENTS=%*");
    Launch launch =
        Launch.of(
            dir,
            Map.of("BREATHER_CMD_ARGUMENTS", "run a.yaml --set points=24"),
            Launch.command("run", CONFIG, "--dry-run", "--set", "points=24"));
    assertThat(launch.succeeds().err()).contains("Windows drops a ^", "points=24");
  }

  @Tag("slow")
  @Test
  void aDamagedArchiveIsMadeAgain() throws Exception {
    Launch.of(dir, Map.of(), List.of("cp", "-R", Launch.HOME.toString(), "copy")).succeeds();
    List<String> version = List.of(dir.resolve("copy/bin/breather").toString(), "--version");
    Launch.of(dir, Map.of(), version).succeeds();
    Launch.of(
            dir,
            Map.of(),
            List.of(
                "sh",
                "-c",
                "for f in copy/cache/*.jsa copy/cache/*.aot; do [ ! -f $f ] || truncate -s 100000"
                    + " $f; done"))
        .succeeds();
    Launch.of(dir, Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes.log"), version).succeeds();
    assertThat(Files.readString(dir.resolve("classes.log")))
        .contains("cli.Main source: shared objects file");
  }
}
