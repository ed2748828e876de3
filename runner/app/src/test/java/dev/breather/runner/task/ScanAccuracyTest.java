package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.ScanResult;
import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanAccuracyTest {
  /** Leapfrog on a linear wave, whose exact solution tells the true error. */
  @Test
  void checkTellsHowFarTheObservablesAreOff() {
    Experiment experiment = Configs.experiment(ScanTest.WAVE, "integrator=leapfrog");
    Scan scan =
        new ScanTask(
                experiment,
                new Session(Configs.REGISTRY, 1, fraction -> {}, Assurance.WHERE_CHEAP),
                false)
            .run(Optional.empty());
    assertThat(scan.checked()).hasSize(3);
    assertThat(scan.checked().get(2)).contains("largest solution");
    for (int index : scan.checked().keySet()) {
      Solution solution = scan.cells().get(index).solution();
      Estimate end = solution.estimate(new Quantity.Observed("probe", Quantity.Statistic.END));
      double error = Math.abs(end.value() - (index + 1) * Math.cos(1) * Math.cos(2 * Math.sqrt(2)));
      assertThat(error).isGreaterThan(1e-5);
      assertThat(end.error()).isCloseTo(1.25 * error, within(error / 100));
      assertThat(solution.estimate(new Quantity.Observed("probe", Quantity.Statistic.MEAN)).error())
          .isPositive();
    }
  }

  @Test
  @Tag("slow")
  void chaoticCellsAreNotCalledVerified(@TempDir Path dir) throws IOException {
    ScanResult result =
        Breather.create()
            .scan(
                Config.from(Files.writeString(dir.resolve("wave.yaml"), ScanTest.WAVE))
                    .with("parameters.coupling", 1)
                    .with("parameters.a", 4, 5)
                    .with("initial.u", "a*cos(x) + sin(2*x) + 1")
                    .with("end", 300)
                    .with("step", 0.01));
    assertThat(result.isVerified()).isFalse();
    assertThat(result.accuracy()).contains("chaotic");
  }
}
