package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Workers;
import dev.breather.runner.testing.Configs;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HomogeneousFormulaTest {
  private static final String CONFIG =
      """
      equation: custom
      mass: 1
      domain: (0, 3)
      points: 8
      initial:
        u: 0
      end: 1
      step: 0.1
      integrator: strang
      """;

  private static Dynamics dynamics(String overrides) {
    return new Environment(Configs.REGISTRY, Workers.SERIAL)
        .dynamics(Configs.job(CONFIG, overrides.split(";", -1)));
  }

  @ParameterizedTest
  @CsvSource({
    "force=u^3 + sin(t), true",
    "force=u^3 + x, false",
    "force=u^3;potential=u^4/4 + x, false",
    "'force=y*u;domain=(0, 1) x (0, 1)', false"
  })
  void formulaIsHomogeneousUnlessItReadsThePosition(String overrides, boolean expected) {
    assertThat(dynamics(overrides).model().isHomogeneous()).isEqualTo(expected);
  }

  /** On the smallest grids, a panel holds more values than there are points. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "points=10",
        "points=128",
        "points=15;space=sine",
        "points=1000;space=cosine",
        "points=9x10;space=sine x fourier;domain=(0, 1) x (0, 2)"
      })
  void fusedForceIsThatAtTheGridPoints(String overrides) {
    Dynamics dynamics = dynamics("force=tanh(u) + t*u^2;" + overrides);
    double[] q = new Random(1).doubles(dynamics.mesh().size(), -1, 1).toArray();
    double[] expected = new double[q.length];
    for (int j = 0; j < q.length; j++) {
      expected[j] = q[j] - Math.tanh(q[j]) - 0.3 * q[j] * q[j];
    }
    dynamics.mesh().toCoefficients(q);
    double[] force = new double[q.length];
    dynamics.force(q, 0.3, force);
    dynamics.mesh().toValues(force);
    assertThat(force).containsExactly(expected, within(1e-13));
  }

  /** The first five add their lift to the coefficients, and the others to the values. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "points=128;boundary.x.jump=2*pi",
        "points=100;boundary.x.jump=-1;mass=0",
        "points=200;space=sine;boundary.x.lower=u = 1;boundary.x.upper=u = -2",
        "points=14;space=sine;boundary.x.lower=u = 3;boundary.x.upper=u = 3;speed=2",
        "points=12x16;domain=(0, 1) x (0, 2);boundary.y.jump=3;boundary.x.jump=1",
        "points=40;boundary.x.jump=t",
        "points=40;space=cosine;boundary.x.lower=ux = 1;boundary.x.upper=ux = 0",
        "points=40;boundary.x.jump=1;force=x*u"
      })
  void liftedForceIsThatAtTheGridPoints(String overrides) {
    Dynamics dynamics = dynamics("force=tanh(u) + t*u^2;" + overrides);
    double[] q = new Random(2).doubles(dynamics.mesh().size(), -1, 1).toArray();
    double[] expected = q.clone();
    dynamics.model().force(expected, 0, q.length, 0.3);
    dynamics.mesh().toCoefficients(q);
    double[] before = q.clone();
    double[] force = new double[q.length];
    dynamics.force(q, 0.3, force);
    dynamics.mesh().toValues(force);
    assertThat(force).containsExactly(expected, within(1e-13));
    assertThat(q).containsExactly(before);
  }
}
