package dev.breather.benchmarks;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import java.util.Locale;

/** Times a run with three measures of a fixed point against the same run without them. */
final class MeasureCosts {
  private static final int ROUNDS = 9;

  private MeasureCosts() {}

  static void measure() {
    System.out.println("points  plain (s)  measured (s)  ratio");
    for (int points : new int[] {256, 1024, 8192}) {
      Config plain =
          Config.named("pulse")
              .with("equation", "sine-gordon")
              .with("domain", "(-40, 40)")
              .with("points", points)
              .with("initial.u", 0)
              .with("initial.ut", "3*sech(x)")
              .with("integrator", "blanes-moan4")
              .with("step", 0.05)
              .with("end", Math.floorDiv(1 << 20, points));
      Config measured =
          plain
              .with("measure.top", "highest(at(u, 0))")
              .with("measure.level", "average(at(u, 0))")
              .with("measure.swings", "count(at(u, 0) > 0)");
      double without = Double.POSITIVE_INFINITY;
      double with = without;
      for (int round = 0; round < ROUNDS; round++) {
        without = Math.min(without, seconds(plain));
        with = Math.min(with, seconds(measured));
      }
      System.out.printf(
          Locale.ROOT, "%6d  %9.3f  %12.3f  %5.2f%n", points, without, with, with / without);
    }
  }

  private static double seconds(Config config) {
    long began = System.nanoTime();
    Breather.create().withThreads(1).withoutErrorEstimates().run(config);
    return (System.nanoTime() - began) / 1e9;
  }
}
