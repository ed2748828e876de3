package dev.breather.benchmarks;

import static dev.breather.benchmarks.Problems.print;

import com.sun.management.ThreadMXBean;
import dev.breather.api.Integrator;
import dev.breather.api.Workers;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.simulation.Simulation;
import java.lang.management.ManagementFactory;
import java.util.List;

/**
 * What each explicit method spends on a force, beside lei. A derivative counts as a force. The two
 * take turns in short bursts, and the fastest burst of each counts, so other work hardly shows.
 */
final class MethodCosts {
  private static final int POINTS = 1024;
  private static final int FORCES_IN_A_BURST = 400;
  private static final int WARM_UP_BURSTS = 60;
  private static final int BURSTS = 150;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private MethodCosts() {}

  static void measure() {
    Simulation lei = start("lei");
    print(
        "%-30s %10s %9s %12s",
        "on " + POINTS + " points", "ns a force", "over lei", "bytes a step");
    for (String method : explicitMethods()) {
      Simulation simulation = start(method);
      Integrator integrator = simulation.job().integrator().provider();
      int forces = integrator.evaluationsPerStep() + integrator.derivativesPerStep();
      int steps = Math.max(1, FORCES_IN_A_BURST / forces);
      for (int burst = 0; burst < WARM_UP_BURSTS; burst++) {
        simulation.advance(steps);
        lei.advance(FORCES_IN_A_BURST);
      }
      double own = Double.POSITIVE_INFINITY;
      double leis = Double.POSITIVE_INFINITY;
      long bytes = 0;
      for (int burst = 0; burst < BURSTS; burst++) {
        leis = Math.min(leis, lei.advance(FORCES_IN_A_BURST) / (double) FORCES_IN_A_BURST);
        long before = allocatedBytes();
        own = Math.min(own, simulation.advance(steps) / ((double) steps * forces));
        bytes += allocatedBytes() - before;
      }
      if (!Double.isFinite(simulation.energy())) {
        throw new IllegalStateException(method + " blew up, so its time means nothing");
      }
      print(
          "%-30s %10.0f %9.2f %12.1f", method, own, own / leis, bytes / ((double) BURSTS * steps));
    }
  }

  /** The step is one at which every method is stable. */
  private static Simulation start(String method) {
    return Problems.start(
        1, POINTS, Workers.SERIAL, "integrator=" + method, "step=0.001", "end=1e6");
  }

  private static long allocatedBytes() {
    return THREADS.getCurrentThreadAllocatedBytes();
  }

  private static List<String> explicitMethods() {
    return Registry.of(List.of()).integrators().all().stream()
        .flatMap(family -> Members.of(family).stream())
        .filter(member -> !member.provider().hasVariableCost())
        .map(Loaded::name)
        .toList();
  }
}
