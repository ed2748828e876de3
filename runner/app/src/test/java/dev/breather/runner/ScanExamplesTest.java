package dev.breather.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The three examples of scans, against what is known of their physics. */
class ScanExamplesTest {
  private static Config example(String name) {
    return Config.from(Path.of("../../examples/" + name + ".yaml"));
  }

  private static List<ScanResult.Row> rows(Config config) {
    return Breather.create().withoutErrorEstimates().scan(config).rows();
  }

  private static Config withoutStop() {
    return example("phi4-windows").with("stop", "");
  }

  @Test
  void kinksThatGetAwayHaveASpeedAndEndTheirRun() {
    List<ScanResult.Row> rows = rows(example("phi4-windows").with("parameters.v", 0.2, 0.215, 0.3));
    assertThat(rows.stream().map(row -> Math.min(3, row.number("bounces"))))
        .containsExactly(2.0, 3.0, 1.0);
    assertThat(rows.get(1).number("speed")).isNaN();
    assertThat(rows.get(2).number("speed")).isCloseTo(0.1386, within(0.005));
    assertThat(rows.get(2).number("stop_time")).isLessThan(110);
  }

  /** The times that the centre leaves the vacuum u = 1 for the other one. */
  private static int bounces(ScanResult.Row row) {
    int count = 0;
    boolean apart = true;
    for (double centre : row.series("centre")) {
      count += apart && centre < -1 ? 1 : 0;
      apart = centre > 0 || (apart && centre >= -1);
    }
    return count;
  }

  /** Whether the centre stays in the vacuum between the kinks over the last 25 units of time. */
  private static boolean escapes(ScanResult.Row row) {
    double[] times = row.times();
    double[] centre = row.series("centre");
    return IntStream.range(0, times.length)
        .allMatch(i -> times[i] < 125 || Math.abs(centre[i] - 1) < 0.2);
  }

  /** The speeds come from an independent computation in NumPy. */
  @Test
  void kinksEscapeInTheirWindowsAndAreBoundBetweenThem() {
    assertThat(rows(withoutStop().with("end", 150).with("parameters.v", 0.194, 0.2, 0.203, 0.226)))
        .hasSize(4)
        .allMatch(row -> escapes(row) && bounces(row) == 2);
    assertThat(rows(withoutStop().with("end", 150).with("parameters.v", 0.185, 0.191, 0.215)))
        .hasSize(3)
        .allMatch(row -> !escapes(row) && bounces(row) > 2);
  }

  /** Just below the critical speed the kinks take long to come back, so these runs are longer. */
  @Test
  void kinksPartAtOnceAboveTheCriticalSpeed() {
    List<ScanResult.Row> rows =
        rows(withoutStop().with("parameters.v", 0.255, 0.259, 0.261, 0.27).with("end", 250));
    assertThat(rows.stream().map(row -> bounces(row) == 1))
        .containsExactly(false, false, true, true);
  }

  @Test
  void aFluxonHasTheSpeedOfMcLaughlinAndScottUnderASmallBias() {
    for (ScanResult.Row row :
        rows(example("fluxon-speed").with("parameters.beta", 0.02, 0.1, 0.4))) {
      double beta = row.number("beta");
      double theory = 1 / Math.hypot(1, 0.4 / (Math.PI * beta));
      assertThat(row.number("speed_theory")).isCloseTo(theory, within(1e-14));
      assertThat(row.number("speed")).isCloseTo(theory, withinPercentage(beta < 0.2 ? 0.1 : 0.25));
    }
  }

  @Test
  @Tag("slow")
  void splittingKeepsTheEnergiesOfModesAndEtdrk4DoesNot() {
    List<ScanResult.Row> rows = rows(example("mode-energies"));
    assertThat(rows.stream().map(row -> row.text("integrator")))
        .containsExactly("strang", "etdrk4");
    assertThat(rows.get(0).times()).endsWith(new double[] {250_000}, within(1e-6));
    for (String mode : List.of("energy_1", "energy_3", "energy_5")) {
      assertThat(change(rows.get(0), mode)).as(mode).isLessThan(0.05);
    }
    assertThat(rows.get(1).number("energy_5")).isLessThan(0.9 * rows.get(1).series("energy_5")[0]);
  }

  private static double change(ScanResult.Row row, String mode) {
    return (row.number(mode + "_max") - row.number(mode + "_min")) / row.series(mode)[0];
  }
}
