package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.api.Setup;
import dev.breather.runner.vector.VectorShears;
import dev.breather.runner.vector.VectorSine;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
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
    new ArrayFormula(0, 1, formula, SETUP).apply(fast, 3, u.length, 0.4);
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
    new ArrayFormula(0, 1, formula, SETUP).apply(u, 0, u.length, 0);
    assertThat(u).isEqualTo(kernel).isNotEqualTo(plain);
  }
}
