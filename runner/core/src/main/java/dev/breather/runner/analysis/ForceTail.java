package dev.breather.runner.analysis;

import dev.breather.api.Interpolation;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import java.util.ArrayList;
import java.util.List;

/**
 * The spectrum of the force of some states along one axis, taken with twice the points there. Each
 * part is a sum of squares.
 *
 * @param held what the grid holds
 * @param near what a slightly finer grid adds
 * @param beyond what both miss
 */
public record ForceTail(double held, double near, double beyond) {
  /** What both miss may be this share of what the finer one adds. */
  private static final double MAX_MISSED = 0.5;

  /** Below this share of the force, a spectrum is rounding. */
  private static final double ROUNDING = 1e-14;

  /**
   * The finer grid has {@code ratio} times the points. The job's force is pointwise and not
   * dealiased.
   */
  public static ForceTail of(
      Job job, int axis, List<State> states, double ratio, Environment environment) {
    List<Integer> points = new ArrayList<>(job.discretization().points());
    points.set(axis, 2 * points.get(axis));
    Mesh own = environment.mesh(job.problem(), job.discretization());
    Dynamics dynamics =
        environment.dynamics(job.problem(), job.discretization().withPoints(points));
    Mesh mesh = dynamics.mesh();
    Interpolation interpolation = own.interpolationTo(mesh.grid());
    double[] force = new double[mesh.size()];
    double[] squares = new double[mesh.grid().size()];
    for (State state : states) {
      interpolation.apply(own.lift().subtract(state.copy()).values(), force);
      dynamics.model().force(force, 0, force.length, state.time());
      mesh.toCoefficients(force);
      for (int k = 0; k < force.length; k++) {
        squares[k % squares.length] += force[k] * force[k];
      }
    }
    double highest = Math.PI / own.grid().axis(axis).spacing();
    double[] parts = new double[3];
    for (int k = 0; k < squares.length; k++) {
      double share = mesh.wavenumber(axis, k) / highest;
      parts[share < 1 - 1e-9 ? 0 : share < ratio - 1e-9 ? 1 : 2] +=
          mesh.basis().weight(k) * squares[k];
    }
    return new ForceTail(parts[0], parts[1], parts[2]);
  }

  public boolean falls() {
    return beyond <= MAX_MISSED * MAX_MISSED * near + ROUNDING * ROUNDING * held;
  }
}
