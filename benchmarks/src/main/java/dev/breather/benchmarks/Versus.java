package dev.breather.benchmarks;

import static dev.breather.benchmarks.Problems.median;
import static dev.breather.benchmarks.Problems.print;

import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.ThreadTeam;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Breather and the C baseline in turn, so that both meet the same machine. */
final class Versus {
  private static final int ROUNDS = 9;
  private static final double AGREEMENT = 1e-8;
  private static final double STEPS_OF_THE_TABLE = 6.08e6;

  private Versus() {}

  static void step(int dimensions, int points, int threads)
      throws IOException, InterruptedException {
    double[] ours = new double[ROUNDS];
    double[] theirs = new double[ROUNDS];
    try (ThreadTeam team = new ThreadTeam(threads)) {
      Simulation simulation = Problems.start(dimensions, points, team);
      int steps = Problems.burst(simulation);
      simulation.advance(steps);
      double origin = simulation.values("u")[0];
      for (int round = 0; round < ROUNDS; round++) {
        Baseline baseline = Baseline.run(dimensions, points, steps, threads);
        if (!(Math.abs(baseline.origin() - origin) < AGREEMENT)) {
          throw new IllegalStateException(
              "Breather gives " + origin + ", and C " + baseline.origin());
        }
        theirs[round] = baseline.nanosPerStep();
        ours[round] = Problems.nanosPerStep(simulation);
      }
    }
    double breather = median(Arrays.stream(ours));
    double c = median(Arrays.stream(theirs));
    print(
        "%5d^%d, %d thread(s): Breather %,12.0f ns   C %,12.0f ns   ratio %.2f",
        points, dimensions, threads, breather, c, breather / c);
  }

  static void wholeProcesses() throws IOException, InterruptedException {
    double[][] seconds = new double[3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      seconds[0][round] =
          Baseline.run(1, 128, 2_000_000, 1).nanosPerStep() * STEPS_OF_THE_TABLE / 1e9;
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
