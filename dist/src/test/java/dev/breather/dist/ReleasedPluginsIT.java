package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jars in plugins-0db4db3 were compiled against that release, and must never be built anew. */
class ReleasedPluginsIT {
  private static final String JARS =
      Path.of("src/test/resources/plugins-0db4db3").toAbsolutePath().toString();

  @TempDir private Path dir;

  /** The errors are those of release 0.1.0. Other processors round differently. */
  @ParameterizedTest
  @CsvSource({
    "integrator=lawson-rk4, 3.725841838562777e-5",
    "space=finite-difference, 0.017250673698210275",
    "equation=double-sine-gordon, 0.020987563942542573"
  })
  void pluginGivesTheErrorThatItGaveInItsRelease(String choice, double error) throws Exception {
    Files.writeString(
        dir.resolve("study.yaml"),
        """
        equation: sine-gordon
        domain: (0, 2*pi)
        points: 64
        initial: {u: 2/(1 + cos(x)^2), ut: 1/(2 + sin(x))}
        end: 2
        step: 0.2
        integrator: strang
        reference: {space: fourier, points: 64, integrator: aba1064, step: 0.02}
        """);
    Launch.breather(
            dir, "compare", "study.yaml", "--set", choice, "--plugins", JARS, "--out", "out")
        .succeeds();
    List<String> lines = Files.readAllLines(dir.resolve("out/errors.csv"));
    int column = List.of(lines.get(0).split(",", -1)).indexOf("error_energy");
    assertThat(Double.parseDouble(lines.get(1).split(",", -1)[column]))
        .isCloseTo(error, within(1e-12));
  }

  @Test
  void pluginsStillPassTheKit() throws Exception {
    assertThat(Launch.breather(dir, "plugin", "check", JARS).succeeds().out())
        .contains("lawson-rk4", "double-sine-gordon", "finite-difference", "All checks passed");
  }
}
