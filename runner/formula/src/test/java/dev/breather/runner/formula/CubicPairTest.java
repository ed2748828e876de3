package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CubicPairTest {
  private static final List<Variable> INPUTS =
      List.of(Variable.input("a", 0), Variable.input("b", 1), Variable.input("c", 2), Variable.X);

  private static Formula parse(String text) {
    return Formula.parse(text, Scope.of(Map.of()), INPUTS);
  }

  private static Optional<CubicPair> of(String first, String second) {
    return CubicPair.of(2, -3, parse(first).root(), parse(second).root());
  }

  private static String anyCubic(Random random) {
    StringJoiner sum = new StringJoiner(" + ");
    for (int term = 0; term < 8; term++) {
      StringBuilder product = new StringBuilder().append(random.nextDouble(-1, 1));
      for (int factor = random.nextInt(4); factor > 0; factor--) {
        product.append(random.nextBoolean() ? "*a" : "*b");
      }
      sum.add("(" + product + ")");
    }
    return sum.toString();
  }

  private static void assertAgreement(String first, String second, Random random) {
    double[][] given = {random.doubles(50, -1, 1).toArray(), random.doubles(50, -1, 1).toArray()};
    double[][] fast = {given[0].clone(), given[1].clone()};
    double[][] withoutVectors = {given[0].clone(), given[1].clone()};
    CubicPair pair = of(first, second).orElseThrow();
    pair.apply(fast[0], fast[1], 3, 48);
    pair.applyPlainly(withoutVectors[0], withoutVectors[1], 3, 48);
    assertThat(fast).isDeepEqualTo(withoutVectors);
    Point point = new Point();
    for (int field = 0; field < 2; field++) {
      Formula formula = parse(field == 0 ? first : second);
      for (int j = 0; j < 50; j++) {
        point.set(INPUTS.get(0), given[0][j]);
        point.set(INPUTS.get(1), given[1][j]);
        double own = given[field][j];
        double plain = j < 3 || j >= 48 ? own : 2 * own - 3 * formula.evaluate(point);
        assertThat(fast[field][j]).as(formula.text()).isCloseTo(plain, within(1e-14));
      }
    }
  }

  @Test
  void agreesWithTheTreeWithinItsRange() {
    Random random = new Random(5);
    assertAgreement("(a^2 + b^2 - 1)*a", "-b*(1 - a^2 - (2*b)^2)/7", random);
    for (int i = 0; i < 40; i++) {
      assertAgreement(anyCubic(random), anyCubic(random), random);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a^2*b^2", "b^3*b^3", "(a - b)^3", "(a - 1)*(b + 1)", "a/b", "x*b", "c"})
  void leavesAllElseToTheInstructions(String text) {
    assertThat(of(text, "a")).isEmpty();
    assertThat(of("a", text)).isEmpty();
  }

  @Test
  void aPolynomialInOneInputDoesNotReadTheOther() {
    assertThat(Polynomial.of(0, 1, parse("a*b").root())).isEmpty();
  }
}
