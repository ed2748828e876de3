package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.RunResult;
import dev.breather.runner.StudyResult;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two-scale method, against its NumPy oracle, a direct method and the Schrödinger limit. */
final class TwoScaleTest {
  private static final Config LIMIT =
      Config.named("limit")
          .with("equation", "nonrelativistic-klein-gordon")
          .with("domain", "(0, 2*pi)")
          .with("points", 32)
          .with("initial.u", "1/(2 + sin(x))")
          .with("initial.ut", "cos(x)/(2*epsilon^2)")
          .with("end", 1)
          .with("norm", "max");

  private static double[] solve(Config config, String method, double step) {
    return Breather.create()
        .withoutErrorEstimates()
        .run(config.with("integrator", method).with("step", step))
        .u();
  }

  private static double distance(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(j -> Math.abs(one[j] - other[j]))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5872238371, 1.7e-5, 3.7e-10",
    "1/4, -0.9548340191, 5.0e-5, 1.1e-9",
    "1/16, -0.2825328530, 9.9e-5, 2.6e-9",
    "2^-10, 0.9674613102, 1.7e-4, 2.7e-9",
    "2^-14, -0.39733532, 1.4e-4, 4.0e-9"
  })
  void itHasTheErrorsOfTheOracle(String epsilon, double centre, double coarse, double fine) {
    Config config = LIMIT.with("parameters.epsilon", epsilon);
    double[] best = solve(config, "two-scale(order=6, phases=48)", 1.0 / 512);
    assertThat(best[0]).isCloseTo(centre, within(epsilon.equals("2^-14") ? 1e-8 : 3e-10));
    assertThat(distance(solve(config, "two-scale", 1.0 / 16), best))
        .isCloseTo(coarse, withinPercentage(5));
    assertThat(distance(solve(config, "two-scale", 1.0 / 256), best))
        .isCloseTo(fine, withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyOrderHoldsUnderADrive(int order) {
    for (String epsilon : List.of("1/2", "2^-8")) {
      Config config =
          LIMIT
              .with("parameters.epsilon", epsilon)
              .with("points", 8)
              .with("mass", "1/epsilon^2")
              .with("equation", "epsilon^2*u_tt - u_xx + u/epsilon^2 + (1 + sin(2*t))*u^3 = 0");
      double[] best = solve(config, "two-scale(order=6)", 1e-3);
      String method = "two-scale(order=" + order + ")";
      double gain =
          distance(solve(config, method, 1.0 / 64), best)
              / distance(solve(config, method, 1.0 / 128), best);
      assertThat(Math.log(gain) / Math.log(2))
          .as(epsilon)
          .isCloseTo(order, within(0.1 * order + 0.1));
    }
  }

  @Test
  void itAgreesWithADirectMethodForTwoFieldsIn2D() {
    Config config =
        Config.named("pair")
            .with(
                "equation",
                "a_tt/64 - Lap a + 64*a + a*b^2 = 0; b_tt/64 - Lap b + 64*b + b*a^2 = 0")
            .with("domain", "(0, 2*pi) x (0, pi)")
            .with("space", "fourier x sine")
            .with("points", "12x6")
            .with("initial.a", "cos(x)*sin(y)")
            .with("initial.b", "sin(y)")
            .with("initial.at", "64*sin(y)")
            .with("end", 0.25);
    Function<Config, double[]> b =
        chosen -> Breather.create().withoutErrorEstimates().run(chosen).field("b");
    assertThat(
            distance(
                b.apply(
                    config.with("integrator", "two-scale(order=5, phases=21)").with("step", 1e-3)),
                b.apply(config.with("integrator", "blanes-moan6").with("step", 1e-3))))
        .isLessThan(1e-9);
  }

  /** There z = A exp(ix) turns at 1/ε² + (1 + 3A²/4)/2. */
  @Test
  void itReachesTheSchrodingerLimit() {
    Config config =
        LIMIT
            .with("parameters.epsilon", "2^-12")
            .with("initial.u", "0.8*cos(x)")
            .with("initial.ut", "-0.8*sin(x)/epsilon^2");
    assertThat(solve(config, "two-scale", 0.01)[0])
        .isCloseTo(0.8 * Math.cos(0x1p24 + (1 + 0.75 * 0.64) / 2), within(1e-6));
  }

  @Test
  void aToleranceTakesItWhereItIsCheaper() {
    RunResult result =
        Breather.create()
            .run(
                LIMIT
                    .with("parameters.epsilon", "2^-10")
                    .with("points", 64)
                    .with("tolerance", 1e-7));
    assertThat(result.toString()).contains("two-scale");
    assertThat(result.u()[0]).isCloseTo(0.96746131, within(1e-6));
  }

  @Test
  void theWitnessSeesTooFewPhases() {
    Config config = LIMIT.with("parameters.epsilon", "2^-10").with("points", 64).with("step", 0.01);
    RunResult result = Breather.create().run(config.with("integrator", "two-scale(phases=4)"));
    double error = distance(result.u(), solve(config, "two-scale", 0.002));
    assertThat(error).isGreaterThan(1e-3);
    assertThat(result.number("error_estimate")).isBetween(error, 3 * error);
  }

  @Test
  void aProblemWithoutAMassIsRefusedWithTheReason() {
    assertThatThrownBy(() -> solve(LIMIT.with("mass", 0), "two-scale", 0.1))
        .hasMessageContaining("'two-scale' needs every wave to have a frequency above 0");
  }

  @Test
  @Tag("thorough")
  void theSamplePluginIsUniformlyAccurate() {
    Breather breather =
        Breather.create()
            .withPlugins(
                Path.of(
                    "../../plugins/frozen-envelope/src/main/java/dev/breather/plugins/envelope/FrozenEnvelope.java"));
    List<StudyResult.Row> rows =
        breather
            .compare(
                LIMIT
                    .with("parameters.epsilon", "[1, 2^-3, 2^-12]")
                    .with("integrator", "frozen-envelope")
                    .with("step", "[1/128, 1/1024]"))
            .rows();
    assertThat(rows).allMatch(row -> row.number("error_max") < 2 * row.number("step"));
  }

  @Test
  @Tag("slow")
  void caiAndZhousRow() {
    assertThat(
            Breather.create()
                .compare(Config.from(Path.of("../../examples/cai-zhou.yaml")))
                .rows()
                .stream()
                .mapToDouble(row -> row.number("error_l2"))
                .toArray())
        .containsExactly(
            new double[] {0.218, 0.0593, 0.00344, 0.00329, 0.00367, 0.00369}, within(5e-4))
        .endsWith(new double[] {0.00344, 0.00329, 0.00367, 0.00369}, within(1e-5));
  }
}
