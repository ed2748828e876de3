package dev.breather.runner.simulation;

import static dev.breather.runner.testing.Configs.LONG_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Configs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the members of a family promise beyond their order. */
class FamiliesTest {
  /** A force in t alone, on an oscillator at rest. */
  private static final String DRIVEN =
      """
      equation: custom
      force: u
      domain: (0, 2*pi)
      points: 4
      initial: {u: 0}
      end: 1
      step: 1
      """;

  private static double distance(Simulation a, Simulation b) {
    State one = a.state();
    State other = b.state();
    double largest = 0;
    for (int j = 0; j < one.values().length; j++) {
      largest = Math.max(largest, Math.abs(one.values()[j] - other.values()[j]));
      largest = Math.max(largest, Math.abs(one.rates()[j] - other.rates()[j]));
    }
    return largest;
  }

  @ParameterizedTest
  @CsvSource({
    "saba(stages=1), strang, 0",
    "sbab(stages=1), strang-kick, 0",
    "lawson(order=1), lei, 0",
    "exponential-adams(order=1), exponential-euler, 0",
    "saba(stages=2), saba2, 1e-14",
    "saba(stages=4), saba4, 1e-14"
  })
  void aMemberEqualsTheMethodWithItsOwnName(String member, String method, double tolerance) {
    assertThat(
            distance(
                Configs.finish(LONG_TIME, "integrator=" + member),
                Configs.finish(LONG_TIME, "integrator=" + method)))
        .isLessThanOrEqualTo(tolerance);
  }

  static Stream<Arguments> quadratures() {
    List<Arguments> rules =
        new ArrayList<>(List.of(Arguments.of("aba864", 8), Arguments.of("aba104", 10)));
    for (int stages = 1; stages <= 10; stages++) {
      rules.add(Arguments.of("saba(stages=" + stages + ")", 2 * stages));
      rules.add(Arguments.of("sbab(stages=" + stages + ")", 2 * stages));
    }
    return rules.stream();
  }

  /** With no mass, one step is a quadrature rule, whose order is that of the error's term in ε². */
  @ParameterizedTest
  @MethodSource("quadratures")
  void kicksAreAQuadratureOfTheirOrder(String method, int order) {
    for (int degree = 0; degree <= order; degree++) {
      String force = "force=-" + (degree + 1) + "*t^" + degree;
      double error =
          Math.abs(
              Configs.finish(DRIVEN, "integrator=" + method, force, "mass=0").values("ut")[0] - 1);
      assertThat(error < 1e-14).as("%s: %s", force, error).isEqualTo(degree < order);
    }
  }

  /** Up to a fixed time the error is ε²τ²ⁿ + ε⁴τ², and enough stages leave the second term. */
  @ParameterizedTest
  @CsvSource({
    "saba(stages=1), 2",
    "sbab(stages=1), 2",
    "saba(stages=5), 4",
    "sbab(stages=5), 4",
    "saba(stages=10), 4",
    "sbab(stages=10), 4",
    "aba104, 4"
  })
  void errorFallsWithThePowerOfEpsilonThatTheStagesAllow(String method, int power) {
    double[] errors = new double[2];
    for (int i = 0; i < 2; i++) {
      String epsilon = "parameters.epsilon=" + 0.1 / (1 << i);
      errors[i] =
          distance(
              Configs.finish(
                  LONG_TIME, epsilon, "points=4", "end=1", "step=0.125", "integrator=" + method),
              Configs.finish(
                  LONG_TIME, epsilon, "points=4", "end=1", "step=0.02", "integrator=blanes-moan6"));
    }
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(power, within(0.3));
  }

  /** On a travelling wave, the error's constant hardly depends on the time. */
  private static Simulation travel(String method, double step, int steps) {
    return Configs.finish(
        LONG_TIME,
        "points=16",
        "initial.u=cos(x)",
        "initial.ut=1.4*sin(x)",
        "integrator=" + method,
        "step=" + step,
        "end=" + steps + "*" + step);
  }

  /** A fixed number of steps of a method of order k leaves an error of O(τᵏ⁺¹). */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void adamsHasItsFullOrderInRunsShorterThanItsStart(int order) {
    for (int steps = 1; steps < order; steps++) {
      double[] errors = new double[2];
      for (int i = 0; i < 2; i++) {
        double step = 0.08 / (1 << i);
        errors[i] =
            distance(
                travel("exponential-adams(order=" + order + ")", step, steps),
                travel("blanes-moan6", step / 8, 8 * steps));
      }
      assertThat(Math.log(errors[0] / errors[1]) / Math.log(2))
          .as("%d steps", steps)
          .isGreaterThan(order + 0.5);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void adamsReadsNoForceOutsideTheRun(int order) {
    for (String step : List.of("1", "0.5", "0.125")) {
      Simulation simulation =
          Configs.finish(
              DRIVEN,
              "force=u + sqrt(t*(1 - t))",
              "step=" + step,
              "integrator=exponential-adams(order=" + order + ")");
      assertThat(simulation.failure()).isEmpty();
      assertThat(simulation.values("ut")[0]).isFinite();
    }
  }

  /** u = tᵈ solves u'' + ω²u = d(d − 1)tᵈ⁻² + ω²tᵈ, here with τω = 0, 5 and 100. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6})
  void adamsIsExactForAPolynomialForceAtAnyFrequency(int order) {
    int d = order - 1;
    for (int mass : new int[] {0, 40, 800}) {
      Simulation simulation =
          Configs.finish(
              DRIVEN,
              "force=" + mass * mass + "*(u - t^" + d + ") - " + d * (d - 1) + "*t^" + (d - 2),
              "mass=" + mass,
              "step=0.125",
              "integrator=exponential-adams(order=" + order + ")");
      assertThat(simulation.values("u")[0]).isCloseTo(1, within(1e-12));
      assertThat(simulation.values("ut")[0]).isCloseTo(d, within(1e-10));
    }
  }
}
