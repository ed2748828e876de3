package dev.breather.integrators;

import dev.breather.api.Oscillators;
import dev.breather.api.Phi;
import java.util.function.IntUnaryOperator;

/**
 * What it takes to integrate an interpolated force exactly. Over a time h, a force whose m-th
 * derivative at the start is D/hᵐ adds h Re φₘ₊₁ D to p, and h² Re φₘ₊₂ D to q.
 */
public final class InterpolatedForce {
  private InterpolatedForce() {}

  /**
   * At [j][m], the m-th derivative at 0 of the polynomial that is 1 at node j and 0 at the rest.
   */
  public static double[][] derivatives(int count, IntUnaryOperator node) {
    double[][] derivatives = new double[count][count];
    for (int j = 0; j < count; j++) {
      double[] product = derivatives[j];
      product[0] = 1;
      double atNode = 1;
      for (int i = 0; i < count; i++) {
        if (i != j) {
          // Leibniz's rule for one more factor x − node(i). All of it is in whole numbers.
          for (int m = count - 1; m >= 0; m--) {
            product[m] = (m == 0 ? 0 : m * product[m - 1]) - node.applyAsInt(i) * product[m];
          }
          atNode *= node.applyAsInt(j) - node.applyAsInt(i);
        }
      }
      for (int m = 0; m < count; m++) {
        product[m] /= atNode;
      }
    }
    return derivatives;
  }

  /** At [m], Re φₘ₊₁(ihω) or its damped counterpart, for m from 0 to the count of nodes. */
  static double[][] phi(int count, double duration, Oscillators system) {
    double[] omega = system.omega();
    double[] gamma = system.flowDamping();
    double[][] phi = new double[count + 1][omega.length];
    for (int m = 0; m <= count; m++) {
      for (int k = 0; k < omega.length; k++) {
        phi[m][k] = Phi.damped(m + 1, duration * omega[k], duration * gamma[k]);
      }
    }
    return phi;
  }
}
