package dev.breather.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SineGordonModelTest {
  private static final MathContext DIGITS = new MathContext(120);

  /** (x − sin x)/ε by its Taylor series, with digits to spare for the cancellation. */
  private static double exact(double u, double epsilon) {
    BigDecimal x = new BigDecimal(u).multiply(new BigDecimal(epsilon));
    BigDecimal term = x.negate();
    BigDecimal sum = BigDecimal.ZERO;
    for (int n = 3; n < 260; n += 2) {
      term = term.multiply(x).multiply(x).divide(BigDecimal.valueOf((long) -n * (n - 1)), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum.divide(new BigDecimal(epsilon), DIGITS).doubleValue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5, 0.3, 0.1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8})
  void forceHasFullRelativeAccuracy(double epsilon) {
    for (double amplitude : new double[] {1e-3, 0.25, 0.5, 1, 3.14, 7, 40}) {
      double[] u = new Random(7).doubles(43, -amplitude, amplitude).toArray();
      double[] g = u.clone();
      new SineGordonModel(epsilon, 1).force(g, 0, g.length, 0);
      for (int j = 0; j < u.length; j++) {
        double expected = exact(u[j], epsilon);
        assertThat(g[j]).isCloseTo(expected, within(1e-14 * Math.abs(expected)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6, 1e9, 1e15, 1e22, 1e300})
  void hugeArgumentsAreRightAndSpareTheirNeighbours(double huge) {
    double[] g = new double[32];
    g[3] = huge;
    g[4] = 1e-5;
    new SineGordonModel(1, 1).force(g, 0, g.length, 0);
    assertThat(g[3]).isCloseTo(huge - Math.sin(huge), within(2 * Math.ulp(huge)));
    assertThat(g[4]).isCloseTo(exact(1e-5, 1), within(1e-29));
  }

  @Property(seed = "3", tries = 200)
  void vectorPathEqualsThePlainOne(
      @ForAll long seed, @ForAll @IntRange(min = -3, max = 9) int decades) {
    double[] fast =
        new Random(seed).doubles(61, -1, 1).map(u -> u * Math.pow(10, decades)).sorted().toArray();
    double[] plain = fast.clone();
    SineRemainder.apply(fast, 2, fast.length, 0.4);
    SineRemainder.applyPlainly(plain, 2, plain.length, 0.4);
    for (int j = 0; j < fast.length; j++) {
      assertThat(fast[j]).isCloseTo(plain[j], within(2e-15 * Math.abs(plain[j])));
    }
  }

  /** Each kernel rounds in its own way, so the bits tell which one ran. */
  @Test
  void forceRunsOnTheVectorKernelThatSuitsItsArguments() {
    assumeTrue(VectorSineRemainder.LANES > 2, "narrow vectors are not used");
    double[] small = new Random(1).doubles(256, -3, 3).toArray();
    double[] expected = small.clone();
    assertThat(VectorSineRemainder.small(expected, 0, 256, 0.4)).isEqualTo(256);
    assertRanOnVectors(small, expected);

    double[] large = new Random(1).doubles(256, 4, 40).toArray();
    expected = large.clone();
    assertThat(VectorSineRemainder.reduced(expected, 0, 256, 0.4)).isEqualTo(256);
    assertRanOnVectors(large, expected);
  }

  private static void assertRanOnVectors(double[] u, double[] expected) {
    double[] plain = u.clone();
    SineRemainder.applyPlainly(plain, 0, plain.length, 0.4);
    SineRemainder.apply(u, 0, u.length, 0.4);
    assertThat(u).isEqualTo(expected).isNotEqualTo(plain);
    for (int j = 0; j < u.length; j++) {
      assertThat(u[j]).isCloseTo(plain[j], within(2e-15 * Math.abs(plain[j])));
    }
  }

  @Test
  void forceLeavesTheRestOfTheArrayAloneAndPassesNanOn() {
    double[] g = new double[40];
    Arrays.fill(g, 2);
    g[5] = Double.NaN;
    new SineGordonModel(1, 1).force(g, 1, 38, 0);
    assertThat(new double[] {g[0], g[38], g[39]}).containsOnly(2);
    assertThat(g[5]).isNaN();
    assertThat(g[37]).isCloseTo(2 - Math.sin(2), within(1e-15));
  }

  /** 1 − cos εu by its Taylor series. */
  private static double exactSlope(double u, double epsilon) {
    BigDecimal square = new BigDecimal(u).multiply(new BigDecimal(epsilon)).pow(2);
    BigDecimal term = BigDecimal.ONE.negate();
    BigDecimal sum = BigDecimal.ZERO;
    for (long n = 2; n < 260; n += 2) {
      term = term.multiply(square).divide(BigDecimal.valueOf(-n * (n - 1)), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum.doubleValue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.25, 1e-2, 1e-4, 1e-8})
  void derivativeHasFullRelativeAccuracy(double epsilon) {
    for (double amplitude : new double[] {1e-3, 1, 7, 40}) {
      double[] u = new Random(7).doubles(43, -amplitude, amplitude).toArray();
      double[] v = new double[u.length];
      Arrays.fill(v, -3);
      new SineGordonModel(epsilon, 1).derivative(u, v, 1, u.length, 0, 1);
      assertThat(v[0]).isEqualTo(-3);
      for (int j = 1; j < u.length; j++) {
        double expected = -3 * exactSlope(u[j], epsilon);
        assertThat(v[j]).isCloseTo(expected, within(1e-14 * Math.abs(expected)));
      }
    }
  }

  @Test
  void derivativeIsRightForHugeArguments() {
    double[] u = new double[32];
    Arrays.setAll(u, j -> Math.pow(7, j));
    double[] v = new double[u.length];
    Arrays.fill(v, 1);
    new SineGordonModel(1, 1).derivative(u, v, 0, u.length, 0, 0);
    assertThat(v)
        .containsExactly(Arrays.stream(u).map(x -> 1 - Math.cos(x)).toArray(), within(1e-14));
  }
}
