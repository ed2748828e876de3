package dev.breather.runner.population;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.RunResult;
import dev.breather.runner.error.RunException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Judges the error estimate in the nonrelativistic limit, on seeded cnoidal waves. It takes the
 * property {@code population.seed}.
 */
@Tag("population")
final class CarrierPopulationTest {
  private static final long SEED = Long.getLong("population.seed", 1);

  @Test
  void noRunIsFurtherOffThanItsEstimate() {
    assertThat(
            IntStream.range(0, 24)
                .parallel()
                .mapToObj(CarrierPopulationTest::offence)
                .filter(text -> !text.isEmpty()))
        .isEmpty();
  }

  /** u = A cn(kx − wt | m), with ε²w² − k² = 1/ε² + A² and 2m = A²/(1/ε² + A²). */
  private static String offence(int index) {
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(SEED).nextLong() + index).split();
    double square = Math.pow(4, -random.nextInt(5, 11));
    double amplitude = random.nextDouble(0.5, 2);
    double k = random.nextDouble(0.5, 3);
    double stiffness = 1 / square + amplitude * amplitude;
    double w = Math.sqrt((stiffness + k * k) / square);
    double m = amplitude * amplitude / stiffness / 2;
    double end = random.nextDouble(1, 2);
    String wave = amplitude + "*cn(" + k + "*x - " + w + "*t, m)";
    Config config =
        Config.named("carrier")
            .with("equation", "nonrelativistic-klein-gordon")
            .with("parameters.epsilon", Math.sqrt(square))
            .with("parameters.m", m)
            .with("domain", "(0, 4*ellipk(m)/" + k + ")")
            .with("points", 16)
            .with("initial.u", wave)
            .with("initial.ut", "(" + wave + ")_t")
            .with("end", end)
            .with("norm", "max");
    config =
        index % 2 == 0
            ? config.with("tolerance", Math.pow(10, random.nextDouble(-7, -3)))
            : config
                .with("step", Math.pow(10, random.nextDouble(-2.3, -1.3)))
                .with(
                    "integrator",
                    index % 6 == 1
                        ? "strang"
                        : "two-scale(order="
                            + random.nextInt(1, 5)
                            + ", phases="
                            + 4 * random.nextInt(1, 5)
                            + ")");
    RunResult result;
    try {
      result = Breather.create().withThreads(1).withErrorEstimates().run(config);
    } catch (RunException e) {
      return index + ": " + wave + ", epsilon^2 = " + square + ": " + e.getMessage();
    }
    Formula exact =
        Formula.parse(wave, Scope.of(Map.of("m", m)), List.of(Variable.X, Variable.T))
            .at(Variable.T, end);
    double off =
        IntStream.range(0, 16)
            .mapToDouble(
                j ->
                    Math.abs(
                        result.u()[j]
                            - exact.at(Variable.X, result.coordinates(0)[j]).value().orElseThrow()))
            .max()
            .orElseThrow();
    double estimate = result.number("error_estimate");

    return off <= estimate + 1e-15 / square || (Double.isNaN(estimate) && off > 0.1)
        ? ""
        : index + ": " + off + " against " + result;
  }
}
