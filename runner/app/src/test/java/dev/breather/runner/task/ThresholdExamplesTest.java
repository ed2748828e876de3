package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.ScanResult;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The examples that search, against the oracle's number and solvers of this test's own. */
@Tag("slow")
final class ThresholdExamplesTest {
  private static ScanResult scan(String name) {
    return Breather.create().scan(Config.from(Path.of("../../examples", name + ".yaml")));
  }

  @Test
  void criticalSpeed() {
    ScanResult.Edge edge = scan("critical-speed").edges().get(0);
    assertThat(edge.number("v")).isCloseTo(0.2600, within(1e-4));
    assertThat(edge.number("v_error")).isLessThan(1e-4);
  }

  @Test
  void twoBounceWindows() {
    List<ScanResult.Edge> edges = scan("two-bounce-windows").edges();
    assertThat(edges)
        .hasSize(6)
        .allSatisfy(
            edge -> {
              double inwards = edge.text("holds").equals("above") ? 1e-4 : -1e-4;
              assertThat(edge.number("v_error")).isLessThan(1e-4);
              assertThat(
                      List.of(
                          bounces(edge.number("v") + inwards), bounces(edge.number("v") - inwards)))
                  .containsExactly(2, 3);
            });
  }

  /** Up to three, by finite differences and leapfrog steps. */
  private static int bounces(double speed) {
    double spacing = 0.025;
    double step = 0.0125;
    double k = 1 / Math.sqrt(2 * (1 - speed * speed));
    DoubleFunction<double[]> kinks =
        place ->
            IntStream.range(0, 4000)
                .mapToDouble(j -> j * spacing)
                .map(x -> Math.tanh(k * (x + place)) - Math.tanh(k * (x - place)) - 1)
                .toArray();
    double[] before = kinks.apply(10 + speed * step);
    double[] now = kinks.apply(10);
    int count = 0;
    for (int n = 0; n * step < 190 && count < 3 && !(n * step > 50 && now[320] > 0); n++) {
      for (int j = 0; j + 1 < now.length; j++) {
        before[j] =
            2 * now[j]
                - before[j]
                + step
                    * step
                    * ((now[Math.abs(j - 1)] - 2 * now[j] + now[j + 1]) / (spacing * spacing)
                        + now[j]
                        - now[j] * now[j] * now[j]);
      }
      count += now[0] >= 0 && before[0] < 0 ? 1 : 0;
      double[] next = before;
      before = now;
      now = next;
    }
    return count;
  }

  @Test
  void hysteresis() {
    ScanResult result = scan("hysteresis");
    Iterator<ScanResult.Edge> edges = result.edges().iterator();
    double[] state = {0, 0};
    boolean runs = false;
    for (ScanResult.Row row : result.rows()) {
      if (runs != row.number("voltage") > 0.1) {
        runs = !runs;
        ScanResult.Edge edge = edges.next();
        assertThat(voltage(state.clone(), edge.number("bias") - edge.number("bias_error")))
            .isLessThan(0.1);
        assertThat(voltage(state.clone(), edge.number("bias") + edge.number("bias_error")))
            .isGreaterThan(0.1);
      }
      assertThat(row.number("voltage")).isCloseTo(voltage(state, row.number("bias")), within(1e-5));
    }
    assertThat(result.edges()).hasSize(2);
  }

  /**
   * Takes the phase and its rate on to t = 100 by the Runge-Kutta method, and fits a line to the
   * second half.
   */
  private static double voltage(double[] state, double bias) {
    double step = 0.002;
    double moment = 0;
    for (int n = 0; n < 50_000; n++) {
      double[] slope = {0, 0};
      double[] sum = {0, 0};
      double before = state[0];
      for (double[] stage : new double[][] {{0, 1}, {0.5, 2}, {0.5, 2}, {1, 1}}) {
        double rate = state[1] + stage[0] * step * slope[1];
        slope =
            new double[] {
              rate, bias - 0.3 * rate - Math.sin(state[0] + stage[0] * step * slope[0])
            };
        sum[0] += stage[1] * slope[0];
        sum[1] += stage[1] * slope[1];
      }
      state[0] += step / 6 * sum[0];
      state[1] += step / 6 * sum[1];
      moment += n < 25_000 ? 0 : step * ((n + 0.5) * step - 75) * (before + state[0]) / 2;
    }
    return 12 * moment / Math.pow(50, 3);
  }
}
