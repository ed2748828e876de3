package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Flow;
import dev.breather.api.Phi;
import dev.breather.api.Workers;
import dev.breather.runner.vector.VectorLoader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DampedFlowTest {
  private static final MathContext DIGITS = new MathContext(90);

  /** φₖ(hA)·(q, p) for A = ((0, 1), (−ω², −γ)), by its series in 90 digits. */
  private static double[] series(int k, double omega, double gamma, double h, double q, double p) {
    BigDecimal step = new BigDecimal(h);
    BigDecimal stiffness = new BigDecimal(omega).pow(2);
    BigDecimal x = new BigDecimal(q);
    BigDecimal v = new BigDecimal(p);
    BigDecimal[] sum = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (int n = 1; n <= k; n++) {
      x = x.divide(BigDecimal.valueOf(n), DIGITS);
      v = v.divide(BigDecimal.valueOf(n), DIGITS);
    }
    for (int n = k + 1; n < k + 40 + 4 * Math.abs(h) * (omega + Math.abs(gamma)); n++) {
      sum[0] = sum[0].add(x, DIGITS);
      sum[1] = sum[1].add(v, DIGITS);
      BigDecimal share = step.divide(BigDecimal.valueOf(n), DIGITS);
      BigDecimal force =
          stiffness.multiply(x).add(new BigDecimal(gamma).multiply(v), DIGITS).negate();
      x = v.multiply(share, DIGITS);
      v = force.multiply(share, DIGITS);
    }
    return new double[] {sum[0].doubleValue(), sum[1].doubleValue()};
  }

  /** Triples of ω, γ and h, with every regime and both sides of critical damping. */
  private static List<double[]> cases() {
    SplittableRandom random = new SplittableRandom(15);
    List<double[]> cases = new ArrayList<>();
    for (double ratio :
        new double[] {
          0, 1e-9, 0.3, 1 - 1e-12, 1, 1 + 1e-12, 1.001, 3, 1e7, Double.POSITIVE_INFINITY
        }) {
      for (int i = 0; i < 16; i++) {
        double size = Math.pow(10, random.nextDouble(-3, 1));
        double omega = size / Math.max(1, ratio);
        double gamma = 2 * size * Math.min(1, ratio) * (i % 2 == 0 ? 1 : -1);
        cases.add(new double[] {omega, gamma, random.nextDouble(0.01, 2) * (i % 4 < 2 ? 1 : -1)});
      }
    }
    cases.add(new double[] {0, 0, 2});
    return cases;
  }

  @Test
  void fixedAndAdjustedFlowsAreTheMatrixExponential() {
    for (double[] c : cases()) {
      DampedFlow adjusted = new DampedFlow(1, k -> c[0], k -> c[1], 0, Workers.SERIAL);
      adjusted.setDuration(c[2]);
      double[] expected = series(0, c[0], c[1], c[2], 0.75, 1.25);
      double tolerance = 3e-14 * (1 + Math.abs(expected[0]) + Math.abs(expected[1]));
      for (Flow flow :
          List.of(adjusted, new DampedFlow(1, k -> c[0], k -> c[1], c[2], Workers.SERIAL))) {
        double[] q = {0.75};
        double[] p = {0.25};
        flow.kickAndApply(q, p, 0.5, new double[] {2});
        assertThat(new double[] {q[0], p[0]})
            .as(Arrays.toString(c))
            .containsExactly(expected, within(tolerance));
      }
    }
  }

  @Test
  void dampedPhiFunctionsAreThoseOfTheMatrix() {
    int k = 0;
    for (double[] c : cases()) {
      k = (k + 1) % 9;
      double expected = series(k, c[0], c[1], c[2], 0, 1)[1];
      double scale = Math.abs(expected) + Phi.real(k, 0);
      assertThat(Phi.damped(k, c[0] * c[2], c[1] * c[2]))
          .as(k + " " + Arrays.toString(c))
          .isCloseTo(expected, within(1e-13 * scale));
    }
  }

  @Test
  void aModeCreepsUnderOverwhelmingDamping() {
    double[] q = {1};
    double[] p = {0};
    new DampedFlow(1, k -> 1, k -> 1e9, 1e9, Workers.SERIAL).apply(q, p);
    assertThat(q[0]).isCloseTo(Math.exp(-1), within(1e-15));
    assertThat(p[0]).isCloseTo(-Math.exp(-1) / 1e9, within(1e-24));
    assertThat(Phi.damped(2, 1e3, 1e6) * 1e6).isCloseTo(1 - Math.exp(-1), within(1e-5));
  }

  @Test
  void vectorsAndThreadsAgreeWithThePlainLoop() {
    VectorLoader.load();
    int size = 40_003;
    SplittableRandom random = new SplittableRandom(3);
    double[] q = random.doubles(size, -1, 1).toArray();
    double[] p = random.doubles(size, -1, 1).toArray();
    double[] g = random.doubles(size, -1, 1).toArray();
    double[] plainQ = q.clone();
    double[] plainP = p.clone();
    try (ThreadTeam team = new ThreadTeam(2)) {
      DampedFlow flow = new DampedFlow(size, k -> k % 7, k -> k % 5, 0.3, team);
      flow.kickAndApply(q, p, 0.2, g);
      flow.movePlainly(plainQ, plainP, 0.2, g, 0, size);
    }
    assertThat(
            IntStream.range(0, size)
                .mapToDouble(k -> Math.abs(q[k] - plainQ[k]) + Math.abs(p[k] - plainP[k]))
                .max()
                .orElseThrow())
        .isLessThan(4e-15);
  }

  @Test
  void theKicksWeightIsRightOnBothSidesOfItsBranch() {
    for (double size = 1e-18; size < 500; size *= 1.2) {
      for (double z : new double[] {size, -size}) {
        assertThat(Friction.phi1(z) / (Math.expm1(z) / z)).isCloseTo(1, within(2e-15));
      }
    }
  }
}
