package dev.breather.runner.observe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.breather.api.Calculus;
import dev.breather.runner.RunResult;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.testing.Configs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each reduction against exact values. */
class ReductionsTest {
  private static void assertFollows(
      RunResult run, String name, DoubleUnaryOperator exact, double tolerance) {
    double[] times = run.times();
    assertTrue(times.length > 1);
    assertArrayEquals(Arrays.stream(times).map(exact).toArray(), run.series(name), tolerance, name);
  }

  /** Compares formulas at the start with the numbers that follow them. */
  private static void assertStarts(String problem, double tolerance, Object... pairs) {
    StringBuilder lines = new StringBuilder(problem);
    for (int i = 0; i < pairs.length; i += 2) {
      lines.append("\nobserve.o").append(i).append(": ").append(pairs[i]);
    }
    RunResult run = Observed.run(lines.toString());
    for (int i = 0; i < pairs.length; i += 2) {
      assertEquals(
          ((Number) pairs[i + 1]).doubleValue(),
          run.series("o" + i)[0],
          tolerance,
          pairs[i] + " in " + problem);
    }
  }

  @Test
  void aKinkOnARingWithAJumpHasItsPlaceAndMomentum() {
    RunResult run =
        Observed.run(
            """
            force: sin(u)
            domain: (-30, 30)
            points: 384
            boundary.x.jump: 2*pi
            initial.u: 4*atan(exp(1.25*x))
            initial.ut: -1.5*sech(1.25*x)
            integrator: etdrk4
            end: 1
            output.sample: 0.25
            observe.kink: crossing(u - pi)
            observe.momentum: -integral(ut*ux)/8
            observe.steepest: at(ux, crossing(u - pi))
            observe.ridden: at(u, 0.6*t)
            observe.centre: at(u, 0)
            observe.area: integral(u)
            observe.top: maximum(ux)
            observe.none: crossing(u + 1)
            observe.nowhere: at(u, crossing(u + 1))\
            """);
    assertArrayEquals(new double[] {0, 0.25, 0.5, 0.75, 1}, run.times());
    assertFollows(run, "kink", t -> 0.6 * t, 1e-8);
    assertFollows(run, "momentum", t -> 0.75, 1e-8);
    assertFollows(run, "steepest", t -> 2.5, 1e-8);
    assertFollows(run, "top", t -> 2.5, 1e-8);
    assertFollows(run, "ridden", t -> Math.PI, 1e-8);
    assertFollows(run, "centre", t -> 4 * Math.atan(Math.exp(-0.75 * t)), 1e-8);
    assertFollows(run, "area", t -> 2 * Math.PI * (30 - 0.6 * t), 1e-7);
    assertFollows(run, "none", t -> Double.NaN, 0);
    assertFollows(run, "nowhere", t -> Double.NaN, 0);
  }

  @Test
  void aBreathersMaximumLiesBetweenThePoints() {
    RunResult run =
        Observed.run(
            """
            force: sin(u)
            domain: (-35, 35)
            points: 512
            initial.u: 0
            initial.ut: 3.2*sech(0.8*(x - 0.3))
            integrator: etdrk4
            end: 1
            output.sample: 0.5
            observe.top: maximum(u)
            observe.low: minimum(-u)\
            """);
    DoubleUnaryOperator top = t -> 4 * Math.atan(0.8 / 0.6 * Math.sin(0.6 * t));
    assertFollows(run, "top", top, 1e-8);
    assertFollows(run, "low", t -> -top.applyAsDouble(t), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 16, 83, 200})
  void evenGridsAreExactForTheirOwnWaves(int points) {
    String box = "domain: (0, pi)\npoints: " + points;
    assertStarts(
        box + "\nspace: sine\ninitial.u: sin(x)\ninitial.ut: sin(2*x)",
        1e-12,
        "at(u, 1)",
        Math.sin(1),
        "at(ux, 0)",
        1,
        "at(ux*ut, 1 + 0*t)",
        Math.cos(1) * Math.sin(2),
        "integral(u)",
        2,
        "integral(ut*ux)",
        4.0 / 3,
        "mean(x*u)",
        1,
        "maximum(ut)",
        1,
        "minimum(ux)",
        -1,
        "crossing(ut)",
        Math.PI / 2,
        "crossing(u)",
        Double.NaN,
        "crossing(u - 0.001)",
        Math.asin(0.001),
        "mode_energy(1)",
        Math.PI / 2,
        "mode_energy(2)",
        Math.PI / 4);
    assertStarts(
        box + "\nspace: cosine\ninitial.u: cos(x)\ninitial.ut: 2",
        1e-12,
        "at(u, pi)",
        -1,
        "at(ux, 1 + 0*t)",
        -Math.sin(1),
        "integral(ux)",
        -2,
        "integral(x*u)",
        -2,
        "integral((u + ut - mean(ut))^2)",
        Math.PI / 2,
        "maximum(u)",
        1,
        "crossing(ux + 0.5)",
        Math.PI / 6,
        "maximum(u + 0.002*x)",
        Math.sqrt(1 - 4e-6) + 0.002 * Math.asin(0.002),
        "mode_energy(0)",
        2 * Math.PI);
    assertStarts(
        box + "\ninitial.u: cos(2*x + 0.02)\ninitial.ut: sin(2*x)",
        1e-12,
        "at(ux, 1)",
        -2 * Math.sin(2.02),
        "at(ux, 1 + 0*t)",
        -2 * Math.sin(2.02),
        "maximum(u)",
        1,
        "integral(x*ut)",
        -Math.PI / 2,
        "crossing(ut)",
        0,
        "crossing(x - 3.14)",
        3.14,
        "mode_energy(-2)",
        1.5 * Math.PI);
  }

  @Test
  void wallsWithValuesAreReadExactly() {
    assertStarts(
        """
        domain: (0, 1)
        points: 24
        boundary.x.lower: u = exp(t)
        boundary.x.upper: ux = exp(1 + t)
        force: 0*u
        initial.u: exp(x)
        initial.ut: exp(x)\
        """,
        1e-10,
        "at(u, 0)",
        1,
        "at(ut, 0)",
        1,
        "at(ux, 0.3)",
        Math.exp(0.3),
        "at(ux, 1 + 0*t)",
        Math.E,
        "integral(ut*ux)",
        (Math.E * Math.E - 1) / 2,
        "minimum(u)",
        1,
        "maximum(u*(0.7 - x + 1))",
        Math.exp(0.7),
        "crossing(u - 2)",
        Math.log(2));
  }

  @Test
  void twoAndThreeDimensionsAreRefinedOnEveryAxis() {
    assertStarts(
        """
        domain: (0, 2*pi) x (0, 2*pi)
        points: 16x12
        initial.u: 5*cos(x - 2*y + 3) + 0.1*cos(y - 2.1)
        initial.ut: sin(x)*sin(2*y)\
        """,
        1e-11,
        "maximum(u)",
        5.1,
        "minimum(u)",
        -5.1,
        "at(uy, 1, 2)",
        0.1 * Math.sin(0.1),
        "at(uy + ux, 1, 2.5 + 0*t)",
        5 * Math.sin(-1) - 0.1 * Math.sin(0.4),
        "integral(x*y*ut)",
        2 * Math.PI * Math.PI,
        "mean(ux^2)",
        12.5,
        "mode_energy(1, 2)",
        150.5 * Math.PI * Math.PI);
    assertStarts(
        """
        domain: (0, pi) x (0, pi) x (0, pi)
        space: sine
        points: 6x8x4
        initial.u: sin(x)*sin(y)*sin(z)
        initial.ut: 0\
        """,
        1e-11,
        "maximum(u)",
        1,
        "integral(u)",
        8,
        "at(uz, 1, 2, 3)",
        Math.sin(1) * Math.sin(2) * Math.cos(3),
        "minimum(uy)",
        -1);
  }

  @Test
  void theHighestOfManyPeaksIsFoundThoughTheGridFavoursAnother() {
    assertStarts(
        "domain: (0, 2*pi)\n"
            + "points: 32\n"
            + "initial.u: cos(7*(x - 1.08)) + 0.001*cos(x - 1.08)\n"
            + "initial.ut: 0",
        1e-12,
        "maximum(u)",
        1.001);
  }

  @Test
  void aFieldNamedAHasTheRateAt() {
    assertStarts(
        """
        force:
        fields: a b
        force.a: 4*a + a*b^2
        force.b: b + b*a^2
        domain: (0, 2*pi)
        points: 16
        parameters.mean: 3
        initial.a: cos(x)
        initial.at: mean*sin(x)
        initial.b: cos(x)
        initial.bt: 0\
        """,
        1e-12,
        "at(at, 1)",
        3 * Math.sin(1),
        "mean*mean(at*bx)",
        -4.5,
        "mode_energy(a, 1)",
        7 * Math.PI,
        "mode_energy(b, 1)",
        Math.PI,
        "mode_energy(1)",
        8 * Math.PI);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mass:", "mass: 0", "mass: 3", "dealias: true"})
  void theModesShareTheLinearEnergyWhateverTheSplitting(String key) {
    RunResult run =
        Observed.run(
            """
            force: 2*u
            potential: u^2
            speed: 0.5
            domain: (0, 2*pi)
            points: 4
            initial.u: 1 + sin(x) + cos(2*x)
            initial.ut: cos(x)
            observe.all: mode_energy(0) + mode_energy(1) + mode_energy(2)
            """
                + key);
    assertEquals(run.number("energy_end"), run.series("all")[1], 1e-12);
  }

  @Test
  void ratesAreInTheUsersClock() {
    assertStarts(
        """
        equation: nonrelativistic-klein-gordon
        force:
        parameters.epsilon: 0.5
        domain: (0, 2*pi)
        points: 8
        initial.u: 0
        initial.ut: 3*cos(x)\
        """,
        1e-12,
        "at(ut, 0)",
        3,
        "maximum(ut)",
        3);
  }

  @Test
  void theClosedFormIsTheSpacesOwnInterpolation() {
    Random random = new Random(5);
    for (String space : List.of("fourier", "sine", "cosine")) {
      for (int points : new int[] {2, 3, 8, 33, 512}) {
        Mesh mesh =
            Configs.start(Configs.LINEAR, "domain=(-1, 2)", "space=" + space, "points=" + points)
                .dynamics()
                .mesh();
        Calculus calculus = mesh.basis().calculus().orElseThrow();
        InterpolationWeights cardinal = new InterpolationWeights(mesh, 0, calculus);
        assertTrue(cardinal.hasClosedForm(), space + points);
        double node = mesh.coordinate(0, 1);
        for (double x : new double[] {-1, 2, node, node + 1e-13, 3 * random.nextDouble() - 1}) {
          for (int order = 0; order < 2; order++) {
            assertArrayEquals(
                calculus.weightsAt(0, x, order),
                cardinal.weights(x, order, new double[points]),
                order == 0 ? 1e-12 : 1e-12 * points);
          }
        }
      }
    }
  }
}
