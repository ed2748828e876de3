package dev.breather.integrators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhiTest {
  private static final MathContext DIGITS = new MathContext(80);

  private static double series(int k, double theta) {
    BigDecimal square = new BigDecimal(theta).pow(2).negate();
    BigDecimal term = BigDecimal.ONE;
    for (int n = 2; n <= k; n++) {
      term = term.divide(BigDecimal.valueOf(n), DIGITS);
    }
    BigDecimal sum = term;
    for (int n = k + 2; n < 300; n += 2) {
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
        Phi.SERIES_LIMIT - 1e-15,
        Phi.SERIES_LIMIT,
        Phi.SERIES_LIMIT + 1e-15,
        -3,
        2 * Math.PI,
        40
      })
  void everyPhiFunctionHasFullRelativeAccuracy(double theta) {
    for (int k = 0; k <= 4; k++) {
      double expected = series(k, theta);
      assertThat(Phi.real(k, theta))
          .as("phi %d", k)
          .isCloseTo(expected, within(1e-15 * Math.abs(expected)));
    }
  }
}
