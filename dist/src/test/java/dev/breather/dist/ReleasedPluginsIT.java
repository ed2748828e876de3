package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jars in each folder plugins-COMMIT were compiled by that release. Never build them anew. */
class ReleasedPluginsIT {
  @TempDir private Path dir;

  private static String jars(String release) {
    return Path.of("src/test/resources/plugins-" + release).toAbsolutePath().toString();
  }

  /** The errors are those that the release found. Other processors round differently. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0db4db3 | integrator=lawson-rk4       | 3.725841838562777e-5
          0db4db3 | space=finite-difference     | 0.017250673698210275
          0db4db3 | equation=double-sine-gordon | 0.020987563942542573
          cbe03b5 | space=finite-difference     | 0.01725067369821055
          cbe03b5 | equation=double-sine-gordon | 0.02098756394254142
          cbe03b5 | integrator=[lawson-rk4, corrected-lie-plugin, exponential-heun, adaptive-lawson] \
                  | 3.7258418385218805e-5 0.004249761451504556 0.0005029836631428641 1.7626670414318585e-9
          """)
  void pluginGivesTheErrorThatItGaveInItsRelease(String release, String choice, String errors)
      throws Exception {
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
            dir,
            "compare",
            "study.yaml",
            "--set",
            choice,
            "--plugins",
            jars(release),
            "--out",
            "out")
        .succeeds();
    List<String> lines = Files.readAllLines(dir.resolve("out/errors.csv"));
    int column = List.of(lines.get(0).split(",", -1)).indexOf("error_energy");
    assertThat(
            lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .toArray())
        .containsExactly(
            Stream.of(errors.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
            within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0db4db3, lawson-rk4",
    "cbe03b5, lawson-rk4 corrected-lie-plugin exponential-heun adaptive-lawson"
  })
  @Tag("thorough")
  void pluginsStillPassTheKit(String release, String integrators) throws Exception {
    assertThat(Launch.breather(dir, "plugin", "check", jars(release)).succeeds().out())
        .contains(integrators.split(" ", -1))
        .contains("double-sine-gordon", "finite-difference", "All checks passed");
  }
}
