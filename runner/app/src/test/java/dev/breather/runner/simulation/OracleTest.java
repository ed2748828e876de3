package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** expected.csv comes from a plain NumPy statement of the methods, with complex FFTs. */
class OracleTest {
  private static final String[] PLANE = {
    "domain=(0, 1) x (0, 2*pi)",
    "points=32",
    "initial.u=2/(2 + cos(2*pi*x + y)^2)",
    "initial.ut=2/(2 + 2*cos(2*pi*x + y)^2)"
  };

  static Stream<Arguments> rows() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(row -> Arguments.of((Object[]) row));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void matchesTheOracle(
      String data,
      String equation,
      String epsilon,
      String end,
      String step,
      String integrator,
      double u,
      double ut) {
    List<String> overrides =
        new ArrayList<>(
            List.of(
                "equation=" + equation,
                "parameters.epsilon=" + epsilon,
                "end=" + end,
                "step=" + step,
                "integrator=" + integrator));
    if (data.endsWith("2d")) {
      overrides.addAll(List.of(PLANE));
    }
    State state = Configs.finish(Configs.LONG_TIME, overrides.toArray(String[]::new)).state();
    assertThat(state.values()[0]).isCloseTo(u, within(1e-10));
    assertThat(state.rates()[0]).isCloseTo(ut, within(1e-10));
  }
}
