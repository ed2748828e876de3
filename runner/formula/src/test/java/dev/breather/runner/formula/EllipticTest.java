package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EllipticTest {
  /** The values are those of scipy.special.ellipj. */
  @ParameterizedTest
  @CsvSource({
    "0.7, 0.3, 0.6323047763108646, 0.7747197363269298, 0.9381136396814304",
    "-25.1, 0.9, -0.5958656271024431, -0.8030841515294722, 0.8248937743697856",
    "9.0, 0.0001, 0.41233204157067926, -0.911033636862084, 0.999991499078241",
    "2.0, 1.0, 0.9640275800758169, 0.2658022288340797, 0.2658022288340797"
  })
  void matchesScipy(double u, double m, double sn, double cn, double dn) {
    Elliptic values = Elliptic.at(u, m);
    assertThat(new double[] {values.sn(), values.cn(), values.dn()})
        .containsExactly(new double[] {sn, cn, dn}, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-10, 0.5, 0.999, 1 - 1e-10})
  void quarterPeriodsAreRightFarFromZero(double m) {
    Elliptic values = Elliptic.at(43 * Elliptic.quarterPeriod(m), m);
    assertThat(new double[] {values.sn(), values.cn(), values.dn()})
        .containsExactly(new double[] {-1, 0, Math.sqrt(1 - m)}, within(1e-13));
  }

  @Test
  void completeIntegralTakesTheParameter() {
    assertThat(Elliptic.quarterPeriod(0.5)).isCloseTo(1.8540746773013719, within(1e-15));
    assertThat(Elliptic.quarterPeriod(2)).isNaN();
  }
}
