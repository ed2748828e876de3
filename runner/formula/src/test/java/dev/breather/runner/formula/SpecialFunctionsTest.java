package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecialFunctionsTest {
  private static double at(String function, double x) {
    return Formula.constant(function + "(a)", Scope.of(Map.of("a", x)));
  }

  /** From SciPy's erf and jv; below 1e-5 and above 1e9, where jv loses digits, from mpmath. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          0.0, 0.0, 1.0, 0.0
          1e-300, 1.1283791670955126e-300, 1.0, 5e-301
          1e-09, 1.1283791670955127e-09, 1.0, 5e-10
          0.3, 0.3286267594591274, 0.9776262465382961, 0.148318816273104
          0.999, 0.8422852702064969, 0.7656375745159795, 0.4397252761088824
          1.0, 0.8427007929497148, 0.7651976865579666, 0.44005058574493355
          1.5, 0.9661051464753108, 0.5118276717359181, 0.5579365079100995
          2.0, 0.9953222650189527, 0.22389077914123562, 0.5767248077568736
          2.001, 0.9953428907185247, 0.2233140866360055, 0.5766601359929543
          2.404825557695773, 0.9993284467732527, 0.0, 0.5191474972894667
          3.1, 0.9999883513426328, -0.29206434765069766, 0.3009211331010576
          3.8317059702075125, 0.9999999400165681, -0.40275939570255304, 7.126040439275886e-17
          5.5, 0.9999999999999927, -0.006843869417819193, -0.3414382154290434
          6.01, 1.0, 0.15340221859601266, -0.2747044927250329
          9.7, 1.0, -0.22179548203172292, 0.11663864790021315
          14.2, 1.0, 0.14136938465712873, 0.16261073420017555
          19.99, 1.0, 0.16768479902327924, 0.06519257814216622
          20.01, 1.0, 0.16634816148968914, 0.06846618525879435
          33.3, 1.0, 0.06333848594752126, 0.1238621479014801
          1234.5, 1.0, -0.013550379618035721, 0.018217508337392496
          100000000.0, 1.0, 3.206029534041208e-05, 7.306391181551854e-05
          1000000000000000.0, 1.0, 6.156638646885021e-09, 2.4468665123771328e-08
          1e+300, 1.0, -7.860673062724093e-151, -1.3681360450342481e-151
          """)
  void agreeWithSciPy(double x, double erf, double j0, double j1) {
    double height = 1 / Math.sqrt(Math.max(1, x));
    for (int sign : new int[] {1, -1}) {
      assertThat(sign * at("erf", sign * x)).isCloseTo(erf, within(5e-16 * erf));
      assertThat(at("j0", sign * x)).isCloseTo(j0, within(1e-15 * height));
      assertThat(sign * at("j1", sign * x)).isCloseTo(j1, within(1e-15 * Math.min(x, height)));
    }
  }

  @ParameterizedTest
  @CsvSource({"erf, 1", "j0, 0", "j1, 0"})
  void haveTheirLimitsAndKeepNaN(String function, double limit) {
    assertThat(at(function, Double.POSITIVE_INFINITY)).isEqualTo(limit);
    assertThat(at(function, Double.NaN)).isNaN();
  }
}
