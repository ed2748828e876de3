package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.api.Setup;
import dev.breather.runner.vector.VectorShears;
import dev.breather.runner.vector.VectorSine;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayFormulaTest {
  private static final Grid GRID = Grid.of(new Axis(0, 1, 1100));
  private static final Setup SETUP =
      new Setup() {
        @Override
        public double parameter(String name) {
          throw new IllegalArgumentException(name);
        }

        @Override
        public Grid grid() {
          return GRID;
        }

        @Override
        public double coordinate(int axis, int point) {
          return point / 1100.0;
        }
      };

  private static String randomFormula(Random random, int depth) {
    List<String> forms =
        depth == 0
            ? List.of("u", "u", "x", "t", "0.7", "-1.3")
            : List.of(
                "(@+@)",
                "(@-@)",
                "(@*@)",
                "(@/(3+cos(@)))",
                "(@/3)",
                "(-@)",
                "(@)^3",
                "(@)^2",
                "sin(@)",
                "cos(@)",
                "tanh(@)",
                "max(@,@)",
                "2^sin(@)");
    return Pattern.compile("@")
        .matcher(forms.get(random.nextInt(forms.size())))
        .replaceAll(hole -> randomFormula(random, depth - 1));
  }

  private static void assertAgreement(String text, double[] u, double tolerance) {
    Formula formula =
        Formula.parse(text, Scope.of(Map.of()), List.of(Variable.X, Variable.T, Variable.U));
    double[] fast = u.clone();
    new ArrayFormula(0, 1, List.of(formula), SETUP).apply(fast, 3, u.length, 0.4);
    Point point = new Point();
    point.set(Variable.T, 0.4);
    double worst = 0;
    for (int j = 0; j < u.length; j++) {
      point.set(Variable.U, u[j]);
      point.set(Variable.X, SETUP.coordinate(0, j));
      double plain = j < 3 ? u[j] : formula.evaluate(point);
      worst = Math.max(worst, Math.abs(fast[j] - plain) / (1 + Math.abs(plain)));
    }
    assertThat(worst).as(text).isLessThan(tolerance);
  }

  @Property(seed = "4", tries = 300)
  void arraysAgreeWithSinglePoints(@ForAll long seed, @ForAll @IntRange(max = 3) int depth) {
    assertAgreement(
        randomFormula(new Random(seed), depth),
        new Random(seed).doubles(GRID.size(), -1, 1).toArray(),
        1e-13);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 4, 1e4, 9e8, 1e18})
  void sineAndCosineAreRightAtAnySize(double size) {
    double[] u = new Random(1).doubles(GRID.size(), -size, size).toArray();
    assertAgreement("sin(u)", u, 3e-16);
    assertAgreement("cos(u)", u, 3e-16);
  }

  /** The kernel and the plain loop round differently, so the bits tell which one ran. */
  @ParameterizedTest
  @ValueSource(strings = {"sin", "cos"})
  void sineAndCosineRunOnVectors(String function) {
    assumeTrue(VectorShears.LANES > 2, "narrow vectors are not used");
    boolean sine = function.equals("sin");
    double[] u = new Random(1).doubles(256, -4, 4).toArray();
    double[] plain = Arrays.stream(u).map(sine ? Math::sin : Math::cos).toArray();
    double[] kernel = new double[u.length];
    VectorSine.apply(u, 1, sine ? 0 : 0.5, kernel, u.length);
    Formula formula = Formula.parse(function + "(u)", Scope.of(Map.of()), List.of(Variable.U));
    new ArrayFormula(0, 1, List.of(formula), SETUP).apply(u, 0, u.length, 0);
    assertThat(u).isEqualTo(kernel).isNotEqualTo(plain);
  }

  private static Formula parse(String text) {
    return Formula.parse(text, Scope.of(Map.of()), List.of(Variable.U, Variable.X, Variable.T));
  }

  private static double at(Formula formula, double u, int j, double t) {
    Point point = new Point();
    point.set(Variable.U, u);
    point.set(Variable.X, SETUP.coordinate(0, j));
    point.set(Variable.T, t);
    return formula.evaluate(point);
  }

  /** Against differences of fourth order, taken point by point in the tree. */
  private static void assertDerivative(String text) {
    Formula formula = parse(text);
    double[] u = new Random(1).doubles(GRID.size(), 0.2, 0.4).toArray();
    double[] v = new Random(2).doubles(GRID.size(), -1, 1).toArray();
    double[] slope = v.clone();
    new ArrayFormula(2, -3, List.of(formula), SETUP)
        .applyDerivative(u, slope, 1, u.length, 0.6, 0.7);
    assertThat(slope[0]).isEqualTo(v[0]);
    double h = 1e-4;
    double[] weights = {1, -8, 0, 8, -1};
    for (int j = 1; j < u.length; j += 61) {
      double expected = 2 * v[j];
      for (int i = -2; i <= 2; i++) {
        expected -=
            3 * weights[i + 2] / (12 * h) * at(formula, u[j] + i * h * v[j], j, 0.6 + i * h * 0.7);
      }
      assertThat(slope[j]).as(text).isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
    }
  }

  @Test
  void everyFunctionHasItsDerivativeInEachArgument() {
    for (String name : Operation.functionNames()) {
      boolean binary = Operation.function(name).orElseThrow().arity() == 2;
      String shift = name.equals("acosh") ? "1 + " : "";
      for (String arguments :
          binary
              ? List.of("u, 0.6", "0.1, u", "20*u + t, u*t + x/2", "u/9, t", "t, x")
              : List.of("u", "t", "u*t + x/2")) {
        assertDerivative(name + "(" + shift + arguments + ")");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x",
        "3",
        "u",
        "t",
        "-u/x^0",
        "(u - t)/(1 + u*x)",
        "(u - 1)^3",
        "u^-2",
        "u^1",
        "u^0",
        "2^t*u",
        "sn(3*u, 1) + dn(u, 0)",
        "cn(-30*u, t)",
        "abs(u - 1)",
        "0*u + t/2"
      })
  void operatorsHaveTheirDerivatives(String text) {
    assertDerivative(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u*sqrt(abs(u)) + u|1",
        "abs(u)^0.5*u|0",
        "sqrt(max(u - 1, 0))|0",
        "j1(u)|0.5",
        "sqrt(t)*u|0",
        "u^(2 + t)|0"
      })
  void slopeThatExistsAtZeroIsFoundThoughAFactorIsInfinite(String text, double expected) {
    double[] v = {1};
    new ArrayFormula(0, 1, List.of(parse(text)), SETUP)
        .applyDerivative(new double[1], v, 0, 1, 0, 0);
    assertThat(v[0]).isCloseTo(expected, within(0.0));
  }

  @Test
  void derivativeOfALongProductHasFewLoops() {
    Node product = parse("sin(u)" + "*cos(u)".repeat(400)).root();
    assertThat(
            Compiler.compileDerivative(OptionalDouble.of(0), 1, List.of(product), SETUP)
                .instructions())
        .hasSizeLessThan(4000);
  }
}
