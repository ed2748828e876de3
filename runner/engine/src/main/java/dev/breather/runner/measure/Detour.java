package dev.breather.runner.measure;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.observe.Reductions;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.problem.Transforms;
import dev.breather.runner.simulation.Bridge;
import dev.breather.runner.simulation.Dynamics;
import org.jspecify.annotations.Nullable;

/** Reads the reductions of one block along a {@link Bridge}, and tells what that costs. */
final class Detour {
  /** What a force evaluation costs apart from its points. */
  private static final double OVERHEAD_POINTS = 32;

  /** The work of one force evaluation. */
  final double points;

  private final Job job;
  private final Dynamics dynamics;
  private final Fidelity fidelity;
  private final int reductions;
  private final double readingCost;
  private @Nullable Bridge bridge;

  Detour(Job job, Dynamics dynamics, Reductions reductions, Fidelity fidelity) {
    this.job = job;
    this.dynamics = dynamics;
    this.fidelity = fidelity;
    this.reductions = reductions.results().size();
    readingCost = reductions.cost();
    points = ((double) job.size() + OVERHEAD_POINTS) * Transforms.cost(job.discretization());
  }

  /** It holds the state at the end of the latest block. */
  Bridge bridge() {
    if (bridge == null) {
      bridge = new Bridge(job, dynamics);
    }
    return bridge;
  }

  private int stepsIn(Stretch stretch, double interval, double rate) {
    return (int)
        Math.min(1e8, Math.ceil(interval / bridge().longestStep(stretch.step(), rate) - 1e-9));
  }

  double costOfReading() {
    return readingCost * points;
  }

  double cost(Stretch stretch, double interval, double rate) {
    return Block.INTERVALS
        * (stepsIn(stretch, interval, rate) * (double) bridge().forcesPerStep() * points
            + costOfReading());
  }

  /** A row of values for each reduction, from a state on. */
  double[][] cross(
      double[] q, double[] p, Stretch stretch, double from, double interval, double rate) {
    int steps = Math.max(1, stepsIn(stretch, interval, rate));
    double[][] values = new double[reductions][Block.INTERVALS + 1];
    bridge().start(q, p, stretch, from, interval / steps, (long) steps * Block.INTERVALS);
    fidelity.read(from, q, p, values, 0);
    for (int node = 1; node <= Block.INTERVALS; node++) {
      bridge().advance(steps);
      fidelity.read(from + node * interval, bridge().q(), bridge().p(), values, node);
    }
    if (isTame()) {
      fidelity.see(values);
    }
    return values;
  }

  boolean isTame() {
    return Double.isFinite(ProblemAnalysis.largest(bridge().q()));
  }
}
