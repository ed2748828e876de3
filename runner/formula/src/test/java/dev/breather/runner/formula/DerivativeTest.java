package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.api.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DerivativeTest {
  private static final Variable A = Variable.input("a", 0);
  private static final Variable B = Variable.input("b", 1);
  private static final int SIZE = 700;
  private static final Setup SETUP =
      new Setup() {
        @Override
        public double parameter(String name) {
          throw new IllegalArgumentException(name);
        }

        @Override
        public Grid grid() {
          return new Grid(List.of(new Axis(0, 1, SIZE)));
        }

        @Override
        public double coordinate(int axis, int point) {
          return point / (double) SIZE;
        }
      };

  private static Formula parse(String text) {
    return Formula.parse(text, Scope.of(Map.of()), List.of(A, B, Variable.X, Variable.T));
  }

  private static double at(Formula formula, double a, double b, double x, double t) {
    Point point = new Point();
    point.set(A, a);
    point.set(B, b);
    point.set(Variable.X, x);
    point.set(Variable.T, t);
    return formula.evaluate(point);
  }

  private static double difference(DoubleUnaryOperator f) {
    return (f.applyAsDouble(1e-6) - f.applyAsDouble(-1e-6)) / 2e-6;
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"CHAIN", "ELLIPK", "TABLE"})
  void twoDerivativesAgreeWithDifferencesAndWithTheirSpelling(Operation operation) {
    String first = operation == Operation.ACOSH ? "(1.5 + a*b)" : "(a*b/2 + a/3)";
    String second =
        Set.of(Operation.SN, Operation.CN, Operation.DN).contains(operation) ? "b" : "(b - a^2/9)";
    String text =
        switch (operation) {
          case ADD -> first + "+" + second;
          case SUBTRACT -> first + "-" + second;
          case MULTIPLY -> first + "*" + second;
          case DIVIDE -> first + "/" + second;
          case POWER -> first + "^" + second;
          case NEGATE -> "-" + first;
          default -> operation + "(" + first + (operation.arity() == 2 ? "," + second : "") + ")";
        };
    SplittableRandom random = new SplittableRandom(operation.name().hashCode());
    Formula formula = parse("3*" + text);
    for (Formula f : List.of(formula, formula.derivative(A))) {
      Formula slope = f.derivative(A);
      for (int i = 0; i < 20; i++) {
        double a = random.nextDouble(0.1, 0.9);
        double b = random.nextDouble(0.2, 0.9);
        double expected = difference(h -> at(f, a + h, b, 0, 0));
        double size = 1 + Math.abs(expected);
        assertThat(at(slope, a, b, 0, 0)).isCloseTo(expected, within(1e-7 * size));
        assertThat(at(parse(slope.spelled()), a, b, 0, 0))
            .as(slope.spelled())
            .isCloseTo(expected, within(1e-3 * size));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a^2; 0; 0",
        "a^1; 0; 1",
        "a^0; 0; 0",
        "a^b; 0; 0",
        "b^(a + 1); 0; 0",
        "abs(a); 0; 0",
        "abs(a)^3; -2; -12",
        "(a^2)^0.75; 0; 0",
        "a*sqrt(abs(a)); 0; 0",
        "sqrt(a^2 + b^2)^3; 0; 0",
        "a^2*log(a^2); 0; 0",
        "sqrt(max(a, 0)); -1; 0",
        "max(a, 0)^1.5; -1; 0",
        "min(a, b); 0; 0.5",
        "max(a, 2*a); 1; 2",
        "j1(a); 0; 0.5",
        "atan(exp(a)); 800; 0",
        "exp(-exp(a)); 800; 0",
        "sqrt(a); 0; Infinity",
        "sqrt(a); -1; NaN"
      })
  void singularPointsHaveTheirLimits(String text, double a, Double expected) {
    Formula slope = parse(text).derivative(A);
    double[] fast = new double[1];
    new ArrayFormula(List.of(slope), SETUP).apply(new double[][] {{a}, {0}}, fast, 0, 1, 0);
    assertThat((Object) (at(slope, a, 0, 0, 0) + 0)).isEqualTo(expected);
    assertThat((Object) (fast[0] + 0)).isEqualTo(expected);
  }

  @Test
  void theParameterOfAnEllipticFunctionIsRefused() {
    for (String text : List.of("ellipk(a)", "sn(1, a)")) {
      assertThatThrownBy(() -> parse(text).derivative(A)).isInstanceOf(FormulaException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 - cos(a); sin(a)",
        "a^2/2 + a^4/4; a + a^3",
        "(a^2 - 1)^2/4; (a^2 - 1)*a",
        "a*a*a/3; a*a",
        "(a^2 + b^2)/2 - (a^2 + b^2)^2/4; a - (a^2 + b^2)*a",
        "(1 + x)*(1 - cos(a)) - 0.1*a; (1 + x)*sin(a) - 0.1"
      })
  void derivedForceReadsAndCostsAsTheTypedOne(String potential, String force) {
    Formula derived = parse(potential).derivative(A);
    assertThat(derived.spelled()).isEqualTo(force);
    assertThat(loops(derived)).isEqualTo(loops(parse(force)));
  }

  private static int loops(Formula... formulas) {
    List<Node> roots = Arrays.stream(formulas).map(Formula::root).toList();
    return Compiler.compile(OptionalDouble.empty(), 1, roots, SETUP).instructions().length;
  }

  @Test
  void forcesShareWhatTheyHaveInCommon() {
    Formula first = parse("a*exp(a^2 + b^2 + sin(x))");
    assertThat(loops(first, parse("b*exp(b^2 + a^2 + sin(x))"))).isEqualTo(loops(first) + 1);
  }

  @Test
  void severalInputsAgreeWithSinglePoints() {
    List<Formula> forces = List.of(parse("sin(a - b)*x + t*b^3"), parse("a/(2 + cos(a - b + t))"));
    SplittableRandom random = new SplittableRandom(1);
    double[][] u = {random.doubles(SIZE).toArray(), random.doubles(SIZE).toArray()};
    double[][] v = {random.doubles(SIZE).toArray(), random.doubles(SIZE).toArray()};
    double[][] g = {u[0].clone(), u[1].clone()};
    double[][] slope = {v[0].clone(), v[1].clone()};
    ArrayFormula fast = new ArrayFormula(2, -3, forces, SETUP);
    fast.apply(g, g, 1, SIZE, 0.4);
    fast.applyDerivative(u, slope, 1, SIZE, 0.4, 0.7);
    for (int i = 0; i < 2; i++) {
      Formula f = forces.get(i);
      assertThat(g[i][0]).isEqualTo(u[i][0]);
      for (int point = 1; point < SIZE; point++) {
        int j = point;
        DoubleUnaryOperator along =
            h ->
                at(
                    f,
                    u[0][j] + h * v[0][j],
                    u[1][j] + h * v[1][j],
                    SETUP.coordinate(0, j),
                    0.4 + h * 0.7);
        assertThat(g[i][j]).isCloseTo(2 * u[i][j] - 3 * along.applyAsDouble(0), within(1e-13));
        assertThat(slope[i][j]).isCloseTo(2 * v[i][j] - 3 * difference(along), within(1e-7));
      }
    }
  }

  @Test
  void anInputThatIsNotReadMayBeEmpty() {
    double[] out = new double[2];
    new ArrayFormula(List.of(parse("-2*b")), SETUP)
        .apply(new double[][] {{}, {1, 4}}, out, 0, 2, 0);
    assertThat(out).containsExactly(-2, -8);
  }
}
