package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.ScanResult;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.scan.ScanAccuracy;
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
                new Session(Configs.REGISTRY, 1, fraction -> {}, Checking.WHERE_CHEAP),
                false)
            .run(Optional.empty());
    assertThat(scan.accuracy().checks())
        .hasSize(3)
        .anyMatch(
            check ->
                check.reason().contains("largest solution") && check.cell().position().get(0) == 2);
    for (ScanAccuracy.Check check : scan.accuracy().checks()) {
      int index = check.cell().position().get(0);
      double error =
          Math.abs(
              scan.cells().get(index).values().get("probe").end()
                  - (index + 1) * Math.cos(1) * Math.cos(2 * Math.sqrt(2)));
      assertThat(error).isGreaterThan(1e-5);
      assertThat(check.gaps().get("probe").end()).isCloseTo(error, within(error / 100));
      assertThat(check.gaps().get("probe").mean()).isPositive();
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
