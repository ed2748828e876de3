package dev.breather.benchmarks;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Wall;
import dev.breather.api.Workers;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.simulation.Environment;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times the legendre space's set-up, and a transform with its inverse. */
public final class LegendreTransforms {
  private static final int ROUNDS = 30;
  private static final int CALLS = 1000;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private LegendreTransforms() {}

  public static void main(String[] args) {
    int points = Integer.parseInt(args[0]);
    time("equal walls", Wall.FIXED, points);
    time("unequal walls", Wall.FREE, points);
  }

  private static void time(String label, Wall upper, int points) {
    Environment host = new Environment(Registry.of(List.of()), Workers.SERIAL);
    long start = CLOCK.getCurrentThreadCpuTime();
    Basis basis =
        host.space("legendre")
            .withWalls(Wall.FIXED, upper)
            .orElseThrow()
            .basis(Grid.of(new Axis(0, 1, points)), host);
    long setUp = CLOCK.getCurrentThreadCpuTime() - start;
    double[] data = new Random(1).doubles(points).toArray();
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      start = CLOCK.getCurrentThreadCpuTime();
      for (int call = 0; call < CALLS; call++) {
        basis.toCoefficients(data);
        basis.toValues(data);
      }
      best = Math.min(best, CLOCK.getCurrentThreadCpuTime() - start);
    }
    System.out.printf(
        Locale.ROOT,
        "Breather, %s: %.1f us, after a set-up of %.2f s%n",
        label,
        best / 1e3 / CALLS,
        setUp / 1e9);
  }
}
