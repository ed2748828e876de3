package dev.breather.runner.analysis;

import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells whether a field's mean runs away under a force that stays bounded, as the phase of a biased
 * junction does. The flow's mass²·u and the kick's then grow without end, and so does the error by
 * which they fail to cancel. It follows a uniform field from the mean of the data.
 */
final class RunningPhase {
  /** It runs once mass² times its way is this multiple of the largest force on that way. */
  private static final double FAR = 20;

  private static final int MAX_STEPS = 2000;
  private static final double RADIANS_PER_STEP = 0.2;
  private static final int POINTS = 4;

  private RunningPhase() {}

  static boolean of(Dynamics dynamics, State initial) {
    return dynamics.mesh().discretization().holdsConstants()
        && IntStream.range(0, initial.fields().size())
            .anyMatch(field -> runs(dynamics, initial, field));
  }

  private static boolean runs(Dynamics dynamics, State initial, int field) {
    Problem problem = dynamics.problem();
    Probe probe = new Probe(dynamics, initial.values());
    int[] entries = probe.entriesOf(field, initial.fields().size(), POINTS);
    double massSquared = dynamics.frequencies().massSquared(field);
    double damping = problem.media().get(field).damping().value().orElse(0) / dynamics.clockRate();
    double span = problem.span() * dynamics.clockRate();
    double start = dynamics.mesh().mean(initial.values(), field);
    // Within the amplitude of the data's own waves, the mean has gone nowhere.
    double size =
        Math.max(
            ProblemAnalysis.largest(initial.values()),
            ProblemAnalysis.largest(initial.rates())
                / dynamics.clockRate()
                / Math.sqrt(massSquared));
    boolean steady = dynamics.ownModel().isAutonomous();
    double u = start;
    double v = dynamics.mesh().mean(initial.rates(), field) / dynamics.clockRate();
    double stiffness = massSquared;
    double largest = 0;
    double elapsed = 0;
    double force = force(probe, entries, u, problem.start());
    for (int n = 1; n <= MAX_STEPS && elapsed < span && massSquared > 0; n++) {
      double h = RADIANS_PER_STEP / Math.sqrt(stiffness);
      double before = v;
      v = (v - h * force) / (1 + h * Math.max(0, damping));
      u += h * v;
      elapsed += h;
      // A bias may rise over a span that is longer than these steps.
      double t =
          problem.start()
              + problem.span() * Math.min(1, Math.max(elapsed / span, (double) n / MAX_STEPS));
      double next = force(probe, entries, u, t);

      if (!Double.isFinite(next) || (steady && v * before <= 0 && n > 1)) {
        return false;
      }
      double slope = Math.abs((force(probe, entries, u - h * v, t) - next) / (h * v));
      stiffness = slope > stiffness ? slope : stiffness;
      force = next;
      largest = Math.max(largest, Math.abs(force));
      if (Math.abs(u - start) > Math.max(size, FAR * largest / massSquared)) {
        return true;
      }
    }
    return false;
  }

  private static double force(Probe probe, int[] entries, double u, double t) {
    return Arrays.stream(entries)
        .mapToDouble(entry -> probe.force(entry, u, t))
        .average()
        .orElseThrow();
  }
}
