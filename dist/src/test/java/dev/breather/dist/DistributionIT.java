package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

  @Test
  void germanLocaleWritesTheSameFiles() throws Exception {
    for (String language : List.of("de", "en")) {
      Launch launch =
          Launch.of(
                  dir,
                  Map.of("JAVA_OPTS", "-Duser.language=" + language),
                  Launch.command(
                      "compare",
                      Launch.example("paper-table"),
                      "--set",
                      "parameters.epsilon=1",
                      "--set",
                      "step=[0.1, 0.025]",
                      "--set",
                      "reference.step=1e-4",
                      "--out",
                      language))
              .succeeds();
      assertThat(launch.out()).contains("1.82e-01", "0.97");
    }
    assertThat(Launch.errorsWithoutSeconds(dir.resolve("de")))
        .isEqualTo(Launch.errorsWithoutSeconds(dir.resolve("en")));
  }
}
