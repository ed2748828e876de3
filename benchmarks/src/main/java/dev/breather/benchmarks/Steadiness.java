package dev.breather.benchmarks;

import static dev.breather.benchmarks.Problems.median;
import static dev.breather.benchmarks.Problems.print;

import dev.breather.api.Workers;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.simulation.Simulation;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How the cost and the accuracy of a step hold up: in a busy JVM, on large grids, over long runs.
 */
final class Steadiness {
  private static final int ROUNDS = 15;

  private Steadiness() {}

  /** The fastest of many short bursts, since the two measurements cannot take turns. */
  static void afterOthers() {
    double before = fastest();
    for (String integrator : Registry.of(List.of()).integrators().names()) {
      for (String equation :
          List.of("sine-gordon", "oscillatory-sine-gordon", "cubic-klein-gordon")) {
        Problems.start(
                1,
                128,
                Workers.SERIAL,
                "integrator=" + integrator,
                "equation=" + equation,
                "step=0.001")
            .advance(20_000);
        Problems.start(
                2,
                12,
                Workers.SERIAL,
                "integrator=" + integrator,
                "equation=" + equation,
                "step=0.001")
            .advance(500);
      }
    }
    double after = fastest();
    print(
        "a step on 128 points: %.0f ns at first, %.0f ns after all other methods   ratio %.2f",
        before, after, after / before);
  }

  private static double fastest() {
    Simulation simulation = Problems.start(1, 128, Workers.SERIAL);
    return DoubleStream.generate(() -> simulation.advance(10_000) / 1e4)
        .limit(2000)
        .min()
        .orElseThrow();
  }

  static void custom() {
    for (int points : new int[] {128, 4096}) {
      for (List<String> pair :
          List.of(
              List.of("sine-gordon", "sin(epsilon*u)/epsilon"),
              List.of("cubic-klein-gordon", "epsilon*(u^3 - u)"))) {
        Simulation builtIn = Problems.start(1, points, Workers.SERIAL, "equation=" + pair.get(0));
        Simulation custom =
            Problems.start(1, points, Workers.SERIAL, "equation=custom", "force=" + pair.get(1));
        print(
            "custom %s over %s, %d points: ratio %.2f",
            pair.get(1),
            pair.get(0),
            points,
            median(
                DoubleStream.generate(
                        () -> Problems.nanosPerStep(custom) / Problems.nanosPerStep(builtIn))
                    .limit(ROUNDS)));
      }
    }
  }

  static void scaling() {
    for (int points = 32; points <= 256; points *= 2) {
      Simulation simulation = Problems.start(3, points, Workers.SERIAL);
      double size = (double) simulation.job().discretization().size();
      double nanos =
          median(DoubleStream.generate(() -> Problems.nanosPerStep(simulation)).limit(ROUNDS));
      double doubles = heapInUse(simulation) / size / Double.BYTES;
      print(
          "%3d^3: %,12.0f ns a step = %.2f ns x M log2 M   heap, with the JVM's own: %.1f doubles a"
              + " point",
          points, nanos, nanos / size / (Math.log(size) / Math.log(2)), doubles);
    }
  }

  private static double heapInUse(Simulation held) {
    try {
      System.gc();
      return (double) (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    } finally {
      java.lang.ref.Reference.reachabilityFence(held);
    }
  }

  static void drift() {
    for (String integrator : List.of("lei", "strang")) {
      Simulation simulation =
          Problems.start(
              1,
              16,
              Workers.SERIAL,
              "equation=cubic-klein-gordon",
              "parameters.coupling=0",
              "step=0.3",
              "end=3e7",
              "integrator=" + integrator);
      double energy = simulation.energy();
      simulation.advance(100_000_000);
      print(
          "%s: the energy of a linear problem changes by %.1e in 10^8 steps",
          integrator, simulation.energy() / energy - 1);
    }
  }
}
