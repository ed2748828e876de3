package dev.breather.integrators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.ExponentialRungeKutta;
import dev.breather.api.Phi;
import dev.breather.api.Tableau;
import dev.breather.api.Weight;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhiTest {
  private static final MathContext DIGITS = new MathContext(120);

  private static double series(int k, double theta) {
    BigDecimal square = new BigDecimal(theta).pow(2).negate();
    BigDecimal term = BigDecimal.ONE;
    for (int n = 2; n <= k; n++) {
      term = term.divide(BigDecimal.valueOf(n), DIGITS);
    }
    BigDecimal sum = term;
    for (int n = k + 2; n < 500; n += 2) {
      term = term.multiply(square).divide(BigDecimal.valueOf((long) n * (n - 1)), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum.doubleValue();
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        1e-100,
        1e-6,
        1e-3,
        0.5,
        2 - 1e-15,
        2,
        2 + 1e-15,
        -3,
        2 * Math.PI,
        4.99,
        5.01,
        7.99,
        8.01,
        12.01,
        40,
        100
      })
  void everyPhiFunctionHasFullRelativeAccuracy(double theta) {
    for (int k = 0; k <= 12; k++) {
      double expected = series(k, theta);
      assertThat(Phi.real(k, theta))
          .as("phi %d", k)
          .isCloseTo(expected, within(1e-15 * Math.abs(expected)));
    }
  }

  @Test
  void aTableauKnowsThePolynomialsThatItIntegratesExactly() {
    assertThat(new Tableaux.Euler().exactPolynomialDegree()).isZero();
    assertThat(new Tableaux.Etdrk2().exactPolynomialDegree()).isEqualTo(1);
    assertThat(new Tableaux.Krogstad().exactPolynomialDegree()).isEqualTo(2);
    Tableau lawson = Tableau.start().result(Weight.phi(1, 0, 1));
    assertThat(new ExponentialRungeKutta("lawson", 1, lawson).exactPolynomialDegree())
        .isEqualTo(-1);
  }

  @Test
  void aMalformedTableauIsRefused() {
    assertThatThrownBy(() -> Tableau.start().stage(1, Weight.NONE, Weight.NONE))
        .hasMessageContaining("not 2");
    assertThatThrownBy(() -> Tableau.start().result(Weight.phi(1, 2, 1)))
        .hasMessageContaining("sum to 0.5");
  }
}
