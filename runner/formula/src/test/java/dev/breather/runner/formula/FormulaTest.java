package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final Scope SCOPE = Scope.of(Map.of("epsilon", 0.25, "m", 0.5));

  private static double atThree(String text) {
    Point point = new Point();
    point.set(Variable.X, 3);
    return Formula.parse(text, SCOPE, List.of(Variable.X)).evaluate(point);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -2^2; -4
          2^3^2; 512
          2^-1; 0.5
          2/(3/4); 2.6666666666666667
          1/2; 0.5
          8/2/2; 2
          1-2-3; -4
          1e-3; 0.001
          010; 10
          x**2; 9
          2pi; 6.283185307179586
          2π; 6.283185307179586
          2πx; 18.84955592153876
          cos^2(x); 0.980085143325183
          cos²(x); 0.980085143325183
          1 − x; -2
          1e−3; 0.001
          x.^2; 9
          2.*x./4; 1.5
          x²(x − 1)²; 36
          x^2(x-1); 18
          x⁻¹; 0.3333333333333333
          2x^2; 18
          -x^2; -9
          x(x-1)(2x-1); 30
          1/ε^2; 16
          2 sin(pi/2); 2
          2exp(0); 2
          e^1; 2.718281828459045
          atan2(1, 1); 0.7853981633974483
          asinh(1e-20)*1e20; 1
          asinh(-3); -1.8184464592320668
          acosh(x); 1.762747174039086
          atanh(m); 0.5493061443340548
          """)
  void meansWhatTheWriterMeant(String text, double expected) {
    assertThat(atThree(text)).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/2x; 1/(2*x)
          1/2(x+1); 1/(2*x)
          1/2 x; 1/(2*x)
          e^2x; a^(2*x)
          e^-2x; a^(2*x)
          2e; 2*e
          1d-3; 2e-3
          sin^-1(x); asin
          sin x; sin(a)
          sine(x); did you mean 'sin'
          epsilom; did you mean 'epsilon'
          0,5; decimals with a point
          sin(0,5); 1 argument
          1 000; operator is missing
          (1+x; closing bracket
          1+x); never opened
          1+; is missing
          np.sin(x); without a prefix
          y; unknown name 'y'
          ut; initial.ut
          0.1*u_t; the key damping
          u_tt; terms without derivatives
          ux; cannot take derivatives
          u_xx; cannot take derivatives
          laplacian(x); cannot take derivatives
          rand(); initial.noise
          Random; no random numbers
          dt; cannot read the step
          erfc(x); 1 - erf(a)
          besselj(0, x); j0(a)
          cos(mx); m*x
          x0; what you add under parameters
          \\tanh(x); without a backslash
          """)
  void explainsWhatItCannotRead(String text, String advice) {
    assertThatThrownBy(() -> atThree(text))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void parameterHidesANewerFunctionOfItsName() {
    Scope scope = Scope.of(Map.of("erf", 2.0, "J0", 3.0));
    assertThat(Formula.constant("erf(1 + 4) + j0", scope)).isEqualTo(13);
    assertThat(Formula.constant("J0(2)", scope)).isEqualTo(6);
    assertThat(Formula.constant("J0*j0(0) + j1(0)", scope)).isEqualTo(3);
  }

  @Test
  void pointsAtTheFault() {
    assertThatThrownBy(() -> atThree("1 + foo*2"))
        .hasMessageEndingWith("\n    1 + foo*2\n        ^");
  }
}
