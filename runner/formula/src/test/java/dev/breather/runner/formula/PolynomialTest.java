package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTest {
  private static Formula parse(String text) {
    return Formula.parse(text, Scope.of(Map.of()), List.of(Variable.U, Variable.X, Variable.T));
  }

  private static Optional<Polynomial> of(String text) {
    return Polynomial.of(2, -3, parse(text).root());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u^3 - u",
        "0.3",
        "-u*(1 - u^2)/7 + 0.1",
        "(2*u)^2*(u^3 - u/3 + 1)",
        "u - u^4 + (u + 1)^1",
        "1 + 2*u + 3*u^2 + 4*u^3 + 5*u^4 + 6*u^5"
      })
  void agreesWithTheTreeWithinItsRange(String text) {
    double[] u = new Random(1).doubles(100, -1, 1).toArray();
    double[] fast = u.clone();
    of(text).orElseThrow().apply(fast, 3, 98);
    double[] withoutVectors = u.clone();
    of(text).orElseThrow().applyPlainly(withoutVectors, 3, 98);
    assertThat(fast).containsExactly(withoutVectors);
    Formula formula = parse(text);
    Point point = new Point();
    for (int j = 0; j < u.length; j++) {
      point.set(Variable.U, u[j]);
      double plain = j < 3 || j >= 98 ? u[j] : 2 * u[j] - 3 * formula.evaluate(point);
      assertThat(fast[j]).isCloseTo(plain, within(3e-14));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(u - 1000)^3",
        "(u - 1)*(u + 1)",
        "u^6",
        "u^3*u^3",
        "u^2.5",
        "u^-1",
        "1/u",
        "(u - u)/0",
        "2^u",
        "x*u",
        "u + t",
        "sin(u)",
        "(1e200*u)^2",
        "(1e-200*u)^2"
      })
  void leavesAllElseToTheInstructions(String text) {
    assertThat(of(text)).isEmpty();
  }

  @Test
  void vacuaOfTheDoubleWellFeelNoForceAtAll() {
    double[] u = {-1, 0, 1};
    Polynomial.of(0, -1, parse("u^3 - u").root()).orElseThrow().apply(u, 0, 3);
    assertThat(u).containsExactly(new double[3], within(0.0));
  }
}
