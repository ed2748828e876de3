package dev.breather.runner.study;

import static dev.breather.runner.testing.Configs.LINEAR;
import static dev.breather.runner.testing.Configs.LONG_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.accuracy.NormValues;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.KnownProblems;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OwnProblemsTest {
  private static final String CUSTOM =
      LONG_TIME.replace("sine-gordon", "custom") + "force: sin(epsilon*u)/epsilon\n";

  static Stream<String> exactProblems() {
    Stream<String> driven =
        Stream.of("fourier", "sine", "cosine")
            .flatMap(
                space ->
                    Stream.of(
                        KnownProblems.breather(space),
                        KnownProblems.driven(space, 1),
                        KnownProblems.driven(space, 2),
                        KnownProblems.driven(space, 3)));
    return Stream.concat(driven, Stream.of(KnownProblems.kink(), KnownProblems.phi4Kink()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("exactProblems")
  void exactSolutionsAreMetInEverySpace(String yaml) {
    NormValues errors =
        Configs.compare(yaml, "integrator=blanes-moan6", "step=0.05").results().get(0).errors();
    assertThat(Math.max(errors.energySum(), errors.max())).isLessThan(1e-8);
  }

  @ParameterizedTest
  @MethodSource("dev.breather.runner.testing.Configs#convergingIntegrators")
  void everyIntegratorKeepsItsOrderWhenDrivenAndMassless(String integrator) {
    int order = Configs.integrator(integrator).order();
    String steps = order > 4 ? "[0.125, 0.1]" : order > 2 ? "[0.03, 0.015]" : "[0.004, 0.002]";
    assertThat(
            Configs.compare(
                    KnownProblems.driven("cosine", 1), "integrator=" + integrator, "step=" + steps)
                .results()
                .get(1)
                .order())
        .isCloseTo(order, within(0.05 * order));
    assertThat(
            Configs.finish(
                    CUSTOM,
                    "force=0*epsilon",
                    "mass=0",
                    "points=8",
                    "initial.u=0",
                    "initial.ut=1",
                    "integrator=" + integrator)
                .values("u")[3])
        .isCloseTo(1, within(1e-14));
  }

  /** 1.61748387194 and 1.612370747464 are the oracle's. */
  @Test
  void massChangesTheSplittingAndNotTheEquation() {
    assertThat(Configs.finish(CUSTOM).values("u")[0]).isCloseTo(1.61748387194, within(1e-10));
    for (String mass : List.of("0", "1", "2.5")) {
      Simulation simulation =
          Configs.finish(
              CUSTOM,
              "mass=" + mass,
              "potential=1 - cos(u)",
              "integrator=blanes-moan6",
              "step=0.02");
      assertThat(simulation.values("u")[0]).isCloseTo(1.612370747464, within(1e-10));
      assertThat(simulation.energy()).isCloseTo(Configs.start(LONG_TIME).energy(), within(1e-9));
    }
    assertThat(Configs.start(CUSTOM).energy()).isNaN();
  }

  /** cos³3x = ¾cos 3x + ¼cos 9x, and on 8 points cos 9x looks like cos x. */
  @ParameterizedTest
  @CsvSource({
    "fourier, cos(3*x), 2*pi",
    "fourier, cos(3*y), 2*pi",
    "fourier, cos(3*z), 2*pi",
    "cosine, cos(6*y), pi",
    "sine, sin(6*x)*sin(6*y)*sin(6*z), pi"
  })
  void dealiasingRemovesTheAliasOnEveryAxis(String space, String wave, String length) {
    String[] overrides = {
      "space=" + space,
      "domain=" + String.join(" x ", Collections.nCopies(3, "(0, " + length + ")")),
      "parameters.coupling=1",
      "initial.u=" + wave,
      "end=1e-6",
      "step=1e-6",
      "dealias=true"
    };
    Simulation simulation = Configs.finish(LINEAR, overrides);
    double[] linear =
        Configs.finish(
                LINEAR,
                Stream.concat(Arrays.stream(overrides), Stream.of("parameters.coupling=0"))
                    .toArray(String[]::new))
            .values("ut");
    double[] u = simulation.dynamics().initial().values();
    double share = space.equals("sine") ? 27.0 / 64 : 0.75;
    assertThat(
            IntStream.range(0, u.length)
                .mapToDouble(j -> (linear[j] - simulation.values("ut")[j]) / 1e-6 - share * u[j])
                .map(Math::abs)
                .max()
                .orElseThrow())
        .isLessThan(1e-9);
  }

  @Test
  void dealiasedForceSeesTheFinerGridsCoordinates() {
    assertThat(
            Configs.compare(
                    KnownProblems.driven("sine", 2),
                    "dealias=true",
                    "integrator=blanes-moan6",
                    "step=0.05")
                .results()
                .get(0)
                .error())
        .isLessThan(1e-8);
  }
}
