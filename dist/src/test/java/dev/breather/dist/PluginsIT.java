package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsIT {
  @TempDir private Path dir;

  private Launch compare(String integrators, String... more) throws Exception {
    List<String> command =
        Launch.longTime("compare", "1", "step=0.04", "integrator=" + integrators);
    command.addAll(List.of("--out", "out"));
    command.addAll(List.of(more));
    return Launch.of(dir, Map.of(), command);
  }

  @Test
  void jarsAndSourcesOfEveryKindDropIntoAFolder() throws Exception {
    Jars.write(dir.resolve("drop/1 my plugin (final).JAR"), Jars.plain(dir, "plain"));
    Jars.write(
        dir.resolve("drop/modular.jar"),
        Jars.compile(
            dir,
            Map.of(
                "module-info.java",
                "module m { requires dev.breather.api; provides dev.breather.api.Integrator with"
                    + " p.Method; }",
                "Method.java",
                Jars.integrator(
                    "p",
                    "Method.class.getModule().getLayer() == ModuleLayer.boot() ||"
                        + " Method.class.getModule().getLayer() == null ? \"unlayered\" :"
                        + " \"modular\"",
                    "")),
            "--module-version",
            "2.5"));
    Files.writeString(dir.resolve("drop/my idea.java"), Jars.integrator("", "\"source\"", ""));
    Launch list =
        Launch.of(
                dir,
                Map.of("BREATHER_PLUGINS", "drop"),
                Launch.command("list", "--plugins", "drop/modular.jar"))
            .succeeds();
    assertThat(list.out())
        .containsPattern("modular .* modular.jar 2.5")
        .containsPattern("plain .* 1 my plugin")
        .containsPattern("source .* my idea.java");
    assertThat(list.err()).isEmpty();
    // All three are LEI under other names, and 1.49e-02 is the oracle's error for it.
    assertThat(
            compare("[lei, plain, modular, source]", "--plugins", "drop")
                .succeeds()
                .out()
                .lines()
                .filter(line -> line.endsWith("1.49e-02")))
        .hasSize(4);
    assertThat(dir.resolve("out/summary.json")).content().contains("modular.jar", "2.5");
  }

  /** The library has the name of one that Breather itself uses. */
  @Test
  void twoPluginsBringTheirOwnVersionsOfALibrary() throws Exception {
    for (String version : List.of("old", "new")) {
      Map<String, byte[]> files =
          Jars.compile(
              dir,
              Map.of(
                  "Yaml.java",
                  "package org.yaml.snakeyaml; public class Yaml { public static String version() {"
                      + " return \""
                      + version
                      + "\"; } }",
                  "Method.java",
                  Jars.integrator("p", "\"uses-\" + org.yaml.snakeyaml.Yaml.version()", "")));
      String library = "org/yaml/snakeyaml/Yaml.class";
      Jars.write(
          dir.resolve("drop/" + version + "/library.jar"), Map.of(library, files.remove(library)));
      Jars.write(dir.resolve("drop/" + version + "/method.jar"), Jars.providing("p.Method", files));
    }
    assertThat(Launch.breather(dir, "list", "--plugins", "drop").succeeds().out())
        .contains("uses-old", "uses-new");
  }

  @Test
  void brokenPluginsAreNamedWithTheirCauseAndTheRestLoad() throws Exception {
    Jars.write(dir.resolve("drop/good.jar"), Jars.plain(dir, "good"));
    Files.writeString(dir.resolve("drop/corrupt.jar"), "PK not a jar");
    Map<String, byte[]> future = Jars.plain(dir, "future");
    future.get("p/Method.class")[7] = 99;
    Jars.write(dir.resolve("drop/future.jar"), future);
    Map<String, byte[]> newer = Jars.plain(dir, "newer");
    newer.put("META-INF/MANIFEST.MF", "Breather-Version: 99.0\n".getBytes(StandardCharsets.UTF_8));
    Jars.write(dir.resolve("drop/newer.jar"), newer);
    Map<String, byte[]> lacking =
        Jars.compile(
            dir,
            Map.of(
                "Method.java",
                Jars.integrator(
                    "p",
                    "\"lacking\"",
                    "static class Helper {} Object later() { return new Helper(); }")));
    lacking.remove("p/Method$Helper.class");
    Jars.write(dir.resolve("drop/lacking.jar"), Jars.providing("p.Method", lacking));
    Jars.write(dir.resolve("drop/empty.jar"), Jars.providing("p.Gone", new HashMap<>()));
    Files.writeString(dir.resolve("drop/Typo.java"), Jars.integrator("", "\"typo\"", "int x = y;"));
    Launch list = Launch.breather(dir, "list", "--plugins", "drop").succeeds();
    assertThat(list.out()).contains("good").doesNotContain("lacking");
    assertThat(list.err())
        .contains(
            "corrupt.jar is corrupt",
            "future.jar: it was built for a newer Java (55)",
            "newer.jar: it was built for a newer Breather API",
            "lacking.jar: it needs the class p.Method$Helper",
            "p.Gone",
            "Typo.java:3: error",
            "int x = y;")
        .doesNotContain("\tat ");
  }

  @Test
  void duplicateNameIsAnErrorThatNamesBothSources() throws Exception {
    Jars.write(dir.resolve("mine.jar"), Jars.plain(dir, "lei"));
    Launch list = Launch.breather(dir, "list", "--plugins", "mine.jar");
    assertThat(list.status()).isEqualTo(2);
    assertThat(list.err()).contains("'lei'", "mine.jar", "breather-integrators.jar");
  }

  @Test
  @Tag("thorough")
  void modelPluginsAreAbsentUnlessLoadedAndPassTheKit() throws Exception {
    assertThat(Launch.breather(dir, "list").out())
        .doesNotContain("lawson-rk4", "double-sine-gordon", "finite-difference");
    assertThat(
            Launch.breather(dir, "plugin", "check", Launch.CHECKOUT.resolve("plugins").toString())
                .succeeds()
                .out())
        .contains("lawson-rk4", "double-sine-gordon", "finite-difference", "All checks passed")
        .contains("corrected-lie-plugin", "1 force evaluation and 1 derivative in a step")
        .containsPattern("(?s)adaptive-lawson.*?saved history +exact")
        .containsPattern("(?s)exponential-heun.*?exact for polynomial forces +degree 1");
  }

  /** Runs the example of a model plugin, and gives that plugin's errors. */
  private double[] errorsOfExample(String example) throws Exception {
    String plugins = Launch.CHECKOUT.resolve("plugins").toString();
    Launch.breather(dir, "compare", Launch.example(example), "--plugins", plugins, "--out", "out")
        .succeeds();
    return errors(example);
  }

  private double[] errors(String family) throws Exception {
    List<String> lines = Files.readAllLines(dir.resolve("out/errors.csv"));
    int column = List.of(lines.get(0).split(",", -1)).indexOf("error_energy");
    return lines.stream()
        .filter(line -> line.matches("(.*,)?" + family + "[,(].*"))
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .toArray();
  }

  @Test
  @Tag("thorough")
  void correctedLiePluginGivesTheNumbersOfTheBuiltIn() throws Exception {
    double[] errors = errorsOfExample("corrected-lie-plugin");
    assertThat(errors).hasSize(3).isEqualTo(errors("corrected-lie"));
    assertThat(errors[1] / errors[2]).isBetween(3.7, 4.3);
  }

  @Tag("slow")
  @Test
  void tableauPluginHasOrderThree() throws Exception {
    double[] errors = errorsOfExample("exponential-heun");
    assertThat(errors[1] / errors[2]).isBetween(7.0, 9.0);
  }

  @Tag("slow")
  @Test
  void adaptivePluginsErrorFollowsItsTolerance() throws Exception {
    double[] errors = errorsOfExample("adaptive-lawson");
    double[] tolerances = {1e-5, 1e-7, 1e-9};
    for (int i = 0; i < tolerances.length; i++) {
      assertThat(errors[i] / tolerances[i]).isBetween(0.1, 100.0);
    }
  }

  @Test
  void wrongPluginFailsTheCheckWithStatusOne() throws Exception {
    Files.writeString(
        dir.resolve("Method.java"),
        Jars.integrator("", "\"boasts\"", "").replace(", 1, ", ", 2, "));
    Launch check = Launch.breather(dir, "plugin", "check", "Method.java");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .containsPattern("FAIL +order on a nonlinear problem +measured 1.00, declared 2");
  }

  /** cos x on M points has the frequency sqrt(1 + (2/h sin(h/2))²) under central differences. */
  @Test
  void finiteDifferencesHaveTheirOwnDispersion() throws Exception {
    Files.writeString(
        dir.resolve("wave.yaml"),
        """
        equation: cubic-klein-gordon
        parameters: {coupling: 0, omega: sqrt(1 + (8/pi*sin(pi/8))^2)}
        space: finite-difference
        domain: (0, 2*pi)
        points: 8
        initial: {u: cos(x)}
        end: 3
        step: 0.5
        integrator: strang
        norm: max
        reference: {u: cos(x)*cos(omega*t)}
        """);
    assertThat(
            Launch.breather(dir, "compare", "wave.yaml", "--plugins", Launch.CHECKOUT + "/plugins")
                .succeeds()
                .out())
        .containsPattern("strang +\\(\\d.\\d\\de-1[56]\\)");
  }

  @Tag("slow")
  @Test
  void newProjectBuildsPassesItsTestAndRuns() throws Exception {
    Launch.breather(dir, "plugin", "new", "my-method").succeeds();
    Path project = dir.resolve("my-method");
    assertThat(Launch.of(project, Map.of(), List.of("mvn", "-B", "package")).succeeds().out())
        .containsPattern("Tests run: 1, Failures: 0");
    assertThat(
            Launch.breather(project, "compare", "compare.yaml", "--plugins", ".").succeeds().out())
        .containsPattern("my-method +error ~ step\\^2.00");
    assertThat(Launch.breather(dir, "plugin", "new", "my-method").status()).isEqualTo(2);
  }
}
