package dev.breather.runner.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.observe.RunningIntegral.Estimate;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RunningIntegralTest {
  private static Estimate integrate(DoubleUnaryOperator function, int count, double fraction) {
    RunningIntegral integral = new RunningIntegral();
    for (int i = 0; i <= count; i++) {
      integral.add(function.applyAsDouble(i));
    }
    return integral
        .total()
        .plus(integral.beyond(fraction, function.applyAsDouble(count + fraction)));
  }

  @Test
  void doubtBoundsTheErrorForWavesUpToTwoSamplesAPeriod() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double angle = 0.01 + 3.1 * Math.pow(random.nextDouble(), 2);
      double phase = 7 * random.nextDouble();
      int count = 4 + random.nextInt(100);
      double fraction = (1 + random.nextInt(5)) / 6.0;
      Estimate found = integrate(t -> Math.cos(angle * t + phase), count, fraction);
      double exact = (Math.sin(angle * (count + fraction) + phase) - Math.sin(phase)) / angle;
      assertThat(Math.abs(found.value() - exact))
          .as("%s a sample, %s samples", angle, count)
          .isLessThan(found.doubt() + 1e-12);
      if (angle < 0.2 && count > 12) {
        assertThat(found.doubt()).isLessThan(1e-8);
      }
    }
  }

  @Test
  void doubtBoundsWhatAJumpCostsWhereverItFalls() {
    for (int i = 0; i < 400; i++) {
      double at = 0.05 + i / 10.0;
      Estimate found = integrate(t -> t > at ? 1 : 0, 40, 0.5);
      assertThat(Math.abs(found.value() - (40.5 - at))).as("at %s", at).isLessThan(found.doubt());
    }
  }

  @Test
  void readsBetweenItsLatestSamples() {
    RunningIntegral integral = new RunningIntegral();
    for (int i = 0; i <= 20; i++) {
      integral.add(Math.sin(0.2 * i));
    }
    assertThat(integral.before(6.25)).isCloseTo(Math.sin(0.2 * 13.75), within(1e-12));
  }
}
