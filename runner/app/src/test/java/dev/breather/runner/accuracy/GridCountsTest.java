package dev.breather.runner.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Configs;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridCountsTest {
  private static Job job(int points, String... overrides) {
    Job job = Configs.job(Configs.LONG_TIME, overrides);
    return job.with(
        job.discretization()
            .withPoints(Collections.nCopies(job.problem().domain().size(), points)));
  }

  private static int count(Job job) {
    return job.discretization().points().get(0);
  }

  private static boolean isSmooth(int count) {
    // Every count below 2¹⁶ with no prime factor above 5 divides 30¹⁶.
    return BigInteger.valueOf(30).pow(16).mod(BigInteger.valueOf(count)).signum() == 0;
  }

  @ParameterizedTest
  @ValueSource(strings = {"space=fourier", "space=sine", "space=cosine"})
  void checksRunOnFastCounts(String space) {
    Job base = job(64, space);
    for (int points = 64; points <= 2000; points++) {
      Job job = base.with(base.discretization().withPoints(List.of(points)));
      int finer = count(GridCheck.finer(job));
      assertThat(finer)
          .isBetween(2 * points, (int) (2.3 * points))
          .matches(GridCountsTest::isSmooth);
      if (isSmooth(points)) {
        int first = count(GridCheck.coarser(job).get(0));
        int second = count(GridCheck.coarser(job).get(1));
        assertThat(List.of(first, second)).allMatch(GridCountsTest::isSmooth);
        assertThat(first).isBetween((int) (0.65 * points), (int) Math.ceil(0.75 * points));
        assertThat(second).isBetween((int) (0.74 * first), (int) (0.85 * first));
      }
    }
  }

  @Test
  void costFollowsTheCountAndTheFinerGrid() {
    assertThat(WitnessRuns.cost(job(1001, "end=1000")) / WitnessRuns.cost(job(1000, "end=1000")))
        .isBetween(2.5, 6.0);
    String square = "domain=(0, 6) x (0, 6)";
    assertThat(
            WitnessRuns.cost(job(256, square, "end=1000", "dealias=true"))
                / WitnessRuns.cost(job(256, square, "end=1000")))
        .isBetween(4.0, 5.0);
  }
}
