package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.ForceTail;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides whether a grid that is only a little finer shows the error of another. It does if the
 * spectrum goes on falling. It does not if the force makes waves far beyond both, as the third
 * harmonic of a short wave is.
 */
final class NearGrid {
  static final double RATIO = 1.25;

  private static final int MAX_STATES = 4;

  private NearGrid() {}

  /** The job has finished. The inputs must have no features that its grid cannot see. */
  static boolean suffices(Job job, JobRunner runner) {
    Discretization grid = job.discretization();
    Environment environment = runner.environment();
    // Along one axis it would save little. A dealiased force leaves no trace of what it drops.
    if (grid.points().size() == 1
        || grid.dealias()
        || !grid.hasFixedWaves()
        || !job.problem().isPointwise()
        || ProblemAnalysis.of(job, environment).isRoughInTime()
        || !isSpectral(environment.mesh(job.problem(), grid))) {
      return false;
    }
    List<State> kept = runner.snapshots(job);
    List<State> states =
        new ArrayList<>(List.of(environment.dynamics(runner.started(job)).initial()));
    for (int i = kept.size() - 1; i >= 0; i -= (kept.size() + MAX_STATES - 1) / MAX_STATES) {
      states.add(kept.get(i));
    }
    int threads = Math.min(runner.threads(), grid.points().size());
    return !Parallel.map(
            IntStream.range(0, grid.points().size()).boxed().toList(),
            threads,
            axis -> ForceTail.of(job, axis, states, RATIO, environment).falls())
        .contains(false);
  }

  /**
   * A space that only approximates the Laplacian errs in every mode, and gains little from a few
   * points.
   */
  private static boolean isSpectral(Mesh mesh) {
    return IntStream.range(0, mesh.grid().size())
        .allMatch(
            k ->
                Math.abs(mesh.eigenvalue(k) - mesh.wavenumberSquared(k))
                    <= 1e-12 * mesh.wavenumberSquared(k));
  }
}
