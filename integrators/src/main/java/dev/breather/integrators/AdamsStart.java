package dev.breather.integrators;

import dev.breather.api.Flow;
import dev.breather.api.Oscillators;
import java.util.Arrays;

/**
 * A one-step method of order k, for the steps before an Adams method has k forces: exponential
 * collocation at k equally spaced nodes. All of them lie within the step, so a run may end at any
 * step, and the force is never read past its end.
 *
 * <p>A constant force gives the positions to O(τ³), and each sweep over the nodes gains τ². So k/2
 * sweeps reach the order, and no iteration has to converge. Varying damping reads the velocities,
 * so a sweep gains only τ, and k are taken.
 */
final class AdamsStart {
  private final Oscillators system;
  private final FlowRemainder remainder;
  private final int sweeps;
  private final double gap;
  private final Flow flow;
  private final double[][] phi;

  /** For each gap between nodes, the derivatives of the Lagrange polynomials at its start. */
  private final double[][][] derivatives;

  private final double[][] forces;
  private final double[] q;
  private final double[] p;
  private final double[] derivative;

  AdamsStart(Oscillators system, FlowRemainder remainder, int order) {
    this.system = system;
    this.remainder = remainder;
    sweeps = remainder.readsVelocity() ? order : order / 2;
    gap = system.step() / (order - 1);
    flow = system.flow(gap);
    phi = InterpolatedForce.phi(order, gap, system);
    derivatives = new double[order - 1][][];
    Arrays.setAll(derivatives, i -> InterpolatedForce.derivatives(order, j -> j - i));
    forces = new double[order][system.size()];
    q = new double[system.size()];
    p = new double[system.size()];
    derivative = new double[system.size()];
  }

  /** Takes the system from step n, where it has this force, to the next. */
  void takeStep(long n, double[] force) {
    for (double[] guess : forces) {
      System.arraycopy(force, 0, guess, 0, force.length);
    }
    int gaps = derivatives.length;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      System.arraycopy(system.q(), 0, q, 0, q.length);
      System.arraycopy(system.p(), 0, p, 0, p.length);
      for (int i = 1; i <= gaps; i++) {
        cross(derivatives[i - 1], q, p);
        remainder.write(q, p, i == gaps ? system.time(n + 1) : system.time(n) + i * gap, forces[i]);
      }
    }
    for (double[][] lagrange : derivatives) {
      cross(lagrange, system.q(), system.p());
    }
  }

  /** Moves a state across one gap, under the polynomial through the forces. */
  private void cross(double[][] lagrange, double[] positions, double[] velocities) {
    flow.apply(positions, velocities);
    for (int m = 0; m < forces.length; m++) {
      Arrays.fill(derivative, 0);
      for (int j = 0; j < forces.length; j++) {
        Vectors.add(derivative, lagrange[j][m], forces[j]);
      }
      addDerivative(positions, gap * gap, phi[m + 1]);
      addDerivative(velocities, gap, phi[m]);
    }
  }

  private void addDerivative(double[] sum, double factor, double[] gain) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * gain[k] * derivative[k];
    }
  }
}
