package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
  @TempDir private Path dir;

  @Test
  void modulePathHasTheSameProvidersAsTheClassPath() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
    Launch classPath =
        Launch.of(
                dir,
                Map.of(),
                List.of(
                    java, "-cp", Launch.HOME + "/lib/*", "dev.breather.runner.cli.Main", "list"))
            .succeeds();
    Launch modulePath = Launch.breather(dir, "list").succeeds();
    assertThat(modulePath.out()).contains("breather-integrators.jar").isEqualTo(classPath.out());
    assertThat(modulePath.err()).isEmpty();
  }

  /** No two studies time alike, so the English files are written from the German study's cells. */
  @Tag("slow")
  @Test
  void germanLocaleWritesTheSameStudy() throws Exception {
    List<String> study = List.of("compare", "--set=step=[0.1, 0.025]", "--set=reference.step=1e-4");
    assertThat(inLanguage("de", study, "de").out()).contains("1.82e-01", "0.97");
    assertThat(inLanguage("en", study, "en").out()).contains("1.82e-01", "0.97");
    assertThat(Launch.errorsWithoutSeconds(dir.resolve("de")))
        .isEqualTo(Launch.errorsWithoutSeconds(dir.resolve("en")));
    assertThat(files("de").keySet()).isEqualTo(files("en").keySet());

    Files.createDirectory(dir.resolve("rewritten"));
    Launch.of(dir, Map.of(), List.of("cp", "-R", "de/.breather", "rewritten")).succeeds();
    inLanguage("en", study, "rewritten", "--resume");
    assertThat(files("de"))
        .containsKeys(
            "table.md", "table.tex", "summary.json", "report.html", "figures/error-step.svg");
    assertSameFiles(files("de"), files("rewritten"));
  }

  @Test
  void germanLocaleWritesTheSameRun() throws Exception {
    List<Map<String, String>> runs = new ArrayList<>();
    for (String language : List.of("de", "en")) {
      inLanguage(language, List.of("run", "--set=step=0.025"), language);
      Map<String, String> files = files(language);
      // Only the seconds may differ, which the stored work holds too. A decimal comma would stay.
      files.remove(".breather/work/run.checkpoint");
      files.replaceAll(
          (name, text) ->
              name.endsWith(".cell")
                  ? ""
                  : text.replaceAll("(?<=_seconds\" : )[-0-9.E]+|<td>[-0-9.e]+ s<", ""));
      runs.add(files);
    }
    assertThat(runs.get(0)).containsKeys("fields.nc", "summary.json", "report.html", "config.yaml");
    assertSameFiles(runs.get(0), runs.get(1));
  }

  private static void assertSameFiles(Map<String, String> german, Map<String, String> english) {
    assertThat(german.keySet()).isEqualTo(english.keySet());
    assertThat(german.keySet())
        .allMatch(name -> german.get(name).equals(english.get(name)), "has the same content");
  }

  private Launch inLanguage(String language, List<String> task, String folder, String... options)
      throws Exception {
    List<String> command = new ArrayList<>(Launch.command(task.toArray(String[]::new)));
    command.addAll(
        List.of(Launch.example("paper-table"), "--set=parameters.epsilon=1", "--out", folder));
    command.addAll(List.of(options));
    return Launch.of(dir, Map.of("JAVA_OPTS", "-Duser.language=" + language), command).succeeds();
  }

  /** Every file below a folder, by name, with one character for each byte. */
  private Map<String, String> files(String folder) throws IOException {
    Path root = dir.resolve(folder);
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            root.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }
}
