package dev.breather.runner.simulation;

import dev.breather.api.Basis;
import dev.breather.api.Model;
import dev.breather.runner.problem.Discretization;

/**
 * The force g(v + L) − m²L, with L added to the coefficients and not to the values. A homogeneous g
 * then stays homogeneous, and keeps the fused transforms of the plain problem.
 */
final class SteadyLift {
  /** On a larger grid, the two more arrays count, and threads should share the sums. */
  private static final int MAX_POINTS = 1 << 16;

  private final Model own;
  private final double massSquared;
  private final double[] lift;
  private final double[] lifted;

  SteadyLift(Model own, double massSquared, Mesh mesh) {
    this.own = own;
    this.massSquared = massSquared;
    lift = new double[mesh.size()];
    lifted = new double[lift.length];
    mesh.lift().values().add(1, lift, 0, lift.length, 0);
    mesh.toCoefficients(lift);
  }

  /** Other transforms fuse nothing, and a dense one would round the lift more. */
  static boolean suits(Discretization grid) {
    return grid.size() <= MAX_POINTS && grid.hasFixedWaves();
  }

  /** As {@link Basis#applyForce}. */
  void applyForce(Basis basis, double[] q, double t, double[] out) {
    Profiles.sum(q, 1, lift, lifted, 0, q.length);
    basis.applyForce(own, lifted, t, out);
    if (massSquared != 0) {
      Profiles.sum(out, -massSquared, lift, out, 0, q.length);
    }
  }
}
