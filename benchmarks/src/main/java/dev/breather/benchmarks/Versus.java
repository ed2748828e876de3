package dev.breather.benchmarks;

import static dev.breather.benchmarks.Problems.median;
import static dev.breather.benchmarks.Problems.print;

import com.sun.management.ThreadMXBean;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.ThreadTeam;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Breather and the C baseline in turn, so that both meet the same machine. */
final class Versus {
  private static final int ROUNDS = 9;

  /** FFTW chooses its plan by timing, so it gets more than one try. */
  private static final int PLANS = 2;

  private static final int BURSTS = 15;
  private static final double VALUES_IN_A_BURST = 4e6;
  private static final long WARM_UP_NANOS = 1_000_000_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final double AGREEMENT = 1e-8;
  private static final double STEPS_OF_THE_TABLE = 6.08e6;

  private Versus() {}

  /**
   * Other work on the machine only ever adds time, so the fastest of many short bursts counts. The
   * median ratio of neighbouring bursts is printed too: if the two differ, the machine was busy.
   */
  static void step(StepCase step) throws IOException {
    double[] ours = new double[PLANS * BURSTS];
    double[] theirs = new double[ours.length];
    long bytes = 0;
    int steps = (int) Math.max(8, VALUES_IN_A_BURST / Math.pow(step.points(), step.dimensions()));
    try (ThreadTeam team = new ThreadTeam(step.threads())) {
      Simulation simulation = step.start(team);
      simulation.advance(steps);
      double origin = simulation.values("u")[0];
      for (long warm = 0; warm < WARM_UP_NANOS; ) {
        warm += simulation.advance(steps);
      }
      for (int plan = 0; plan < PLANS; plan++) {
        try (Baseline c = new Baseline(step.dimensions(), step.points(), steps, step.threads())) {
          if (step.settings().isEmpty() && !(Math.abs(c.origin() - origin) < AGREEMENT)) {
            throw new IllegalStateException("Breather gives " + origin + ", and C " + c.origin());
          }
          for (int burst = plan * BURSTS; burst < (plan + 1) * BURSTS; burst++) {
            theirs[burst] = c.nanosPerStep();
            long before = THREADS.getCurrentThreadAllocatedBytes();
            ours[burst] = (double) simulation.advance(steps) / steps;
            bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
          }
        }
      }
      if (!Double.isFinite(simulation.energy())) {
        throw new IllegalStateException(step.name() + " blew up, so its time means nothing");
      }
    }
    double breather = Arrays.stream(ours).min().orElseThrow();
    double c = Arrays.stream(theirs).min().orElseThrow();
    print(
        "%-26s Breather %,11.0f ns   C %,11.0f ns   ratio %5.2f   median %5.2f   %,.0f bytes a"
            + " step",
        step.name(),
        breather,
        c,
        breather / c,
        median(IntStream.range(0, ours.length).mapToDouble(i -> ours[i] / theirs[i])),
        (double) bytes / steps / ours.length);
  }

  static void wholeProcesses() throws IOException, InterruptedException {
    double[][] seconds = new double[3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      try (Baseline c = new Baseline(1, 128, 1_000_000, 1)) {
        seconds[0][round] = c.nanosPerStep() * STEPS_OF_THE_TABLE / 1e9;
      }
      seconds[1][round] = launch("compare", "examples/paper-table.yaml");
      seconds[2][round] =
          launch(
              "run",
              "examples/long-time-steps.yaml",
              "--set",
              "parameters.epsilon=1/16",
              "--set",
              "integrator=aba1064",
              "--set",
              "step=0.25");
    }
    double c = median(Arrays.stream(seconds[0]));
    double table = median(Arrays.stream(seconds[1]));
    print(
        "the paper's table, whole process: %.2f s   C's steps on one core %.2f s   ratio %.2f",
        table, c, table / c);
    print(
        "4.1 at epsilon = 1/16 with aba1064, whole process: %.2f s",
        median(Arrays.stream(seconds[2])));
  }

  private static double launch(String... args) throws IOException, InterruptedException {
    long before = System.nanoTime();
    Baseline.output(
        Stream.of(
                List.of("./breather"),
                List.of(args),
                List.of("--out", "benchmarks/target/out", "--overwrite"))
            .flatMap(List::stream)
            .toList());
    return (System.nanoTime() - before) / 1e9;
  }
}
