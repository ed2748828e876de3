package dev.breather.benchmarks;

import static dev.breather.benchmarks.Problems.print;

import com.sun.management.ThreadMXBean;
import dev.breather.api.Workers;
import dev.breather.runner.simulation.Simulation;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * What damping, a jump, a second field, a typed equation and a ball cost, over the plain step. The
 * two problems take turns in short bursts, and the fastest burst of each counts, so other work
 * hardly shows.
 */
final class ProblemCosts {
  private static final int[][] GRIDS = {
    {1, 128}, {1, 1000}, {1, 1024}, {1, 4096}, {2, 64}, {2, 200}, {2, 256}
  };
  private static final int VALUES_IN_A_BURST = 200_000;
  private static final int WARM_UP_BURSTS = 150;
  private static final int BURSTS = 100;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final List<String> SINE = List.of("equation=sine-gordon", "parameters.epsilon=1");
  private static final List<String> ONE_FIELD =
      List.of("equation=custom", "potential=u^2/2 + u^4/4");
  private static final List<String> TWO_FIELDS =
      List.of(
          "equation=custom",
          "fields=u v",
          "potential=(u^2 + v^2)/2 + (u^2 + v^2)^2/4",
          "initial.v=cos(x)");

  private ProblemCosts() {}

  static void measure() {
    print(
        "%-12s %9s %10s %11s %13s", "problem", "points", "ns a step", "over plain", "bytes a step");
    for (int[] grid : GRIDS) {
      compare("damping", grid, SINE, with(SINE, "damping=1e-3"));
      compare("jump", grid, SINE, with(SINE, "boundary.x.jump=2*pi", "initial.u=x + sin(x)"));
      compare("two fields", grid, ONE_FIELD, TWO_FIELDS);
      compare("typed", grid, SINE, List.of("equation=u_tt - Lap u + sin(u) = 0"));
      if (grid[0] == 1) {
        compare(
            "radial-3d",
            grid,
            with(SINE, "space=sine", "initial.u=sin(x)"),
            with(SINE, "space=radial-3d", "initial.u=sin(r)/r"));
      }
    }
  }

  private static List<String> with(List<String> settings, String... more) {
    List<String> all = new ArrayList<>(settings);
    all.addAll(List.of(more));
    return all;
  }

  private static Simulation start(int[] grid, List<String> settings) {
    List<String> common =
        List.of(
            "space=fourier",
            "initial.u=1 + sin(x)",
            "integrator=strang",
            "step=0.001",
            "end=1e6",
            "mass=1");
    List<String> all = with(common, settings.toArray(String[]::new));
    return Problems.startOnCube(grid[0], grid[1], Workers.SERIAL, all.stream());
  }

  private static void compare(String name, int[] grid, List<String> plain, List<String> other) {
    Simulation base = start(grid, plain);
    Simulation simulation = start(grid, other);
    // A burst begins and ends with half a step, which must not count for much.
    int steps = (int) Math.max(8, VALUES_IN_A_BURST / base.job().discretization().size());
    for (int burst = 0; burst < WARM_UP_BURSTS; burst++) {
      base.advance(steps);
      simulation.advance(steps);
    }
    long own = Long.MAX_VALUE;
    long plainNanos = Long.MAX_VALUE;
    long bytes = 0;
    for (int burst = 0; burst < BURSTS; burst++) {
      plainNanos = Math.min(plainNanos, base.advance(steps));
      long before = THREADS.getCurrentThreadAllocatedBytes();
      own = Math.min(own, simulation.advance(steps));
      bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
    }
    if (!Double.isFinite(simulation.energy() + base.energy())) {
      throw new IllegalStateException(name + " blew up, so its time means nothing");
    }
    print(
        "%-12s %9s %10.0f %11.2f %13.1f",
        name,
        base.job().discretization().shape(),
        own / (double) steps,
        own / (double) plainNanos,
        bytes / ((double) BURSTS * steps));
  }
}
