package dev.breather.runner.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The energy ∫ ½u_t² + ½c²|∇u|² + V(u) of a problem on a mesh, summed over its fields, with that of
 * any Robin walls.
 */
final class Energy {
  /** Beside the energy of the linear motion, a smaller change is no more than noise. */
  private static final double NOISE = 1e-6;

  private final Dynamics dynamics;
  private final QuadratureWeights inner;
  private final QuadratureWeights whole;
  private final boolean leavesOutWalls;
  private @Nullable LiftEnergy lift;

  Energy(Dynamics dynamics) {
    this.dynamics = dynamics;
    inner = QuadratureWeights.ofInnerProduct(dynamics.forceMesh());
    whole = QuadratureWeights.ofQuadrature(dynamics.forceMesh());
    leavesOutWalls = !inner.isSameAs(whole);
  }

  /** NaN without a potential. Overwrites {@code scratch}. */
  double of(double[] q, double[] p, double userTime, double[] scratch) {
    if (!dynamics.ownModel().hasPotential()) {
      return Double.NaN;
    }
    double mean = meanBesideLift(q, p, userTime, scratch);
    if (dynamics.problem().isLifted()) {
      if (lift == null) {
        lift = new LiftEnergy(dynamics);
      }
      mean += lift.of(q, p, userTime, scratch);
    }
    return factor() * mean;
  }

  /** From a mean over the box to the energy that is reported. */
  double factor() {
    return dynamics.ownModel().energyScale() * dynamics.mesh().volume();
  }

  /** The mean of V(v + L), and of the kinetic and gradient terms of v alone. */
  double meanBesideLift(double[] q, double[] p, double userTime, double[] scratch) {
    Mesh mesh = dynamics.forceMesh();
    double[] values = dynamics.valuesForModel(q, scratch);
    mesh.lift().values().add(1, values, 0, values.length, userTime);
    dynamics.ownModel().potential(values, 0, mesh.grid().size(), userTime);
    double potential = inner.mean(values, 0);
    if (leavesOutWalls) {
      // The grid leaves out the points on fixed walls. There u is the lift, which gives their
      // share.
      Arrays.fill(values, 0);
      mesh.lift().values().add(1, values, 0, values.length, userTime);
      dynamics.ownModel().potential(values, 0, mesh.grid().size(), userTime);
      potential += whole.mean(values, 0) - inner.mean(values, 0);
    }
    return potential
        + ofModes(q, p, scratch)
        + dynamics.terms().map(terms -> terms.at(q, p, userTime).energy()).orElse(0.0)
        + (drifts(q, p) ? Double.NaN : 0);
  }

  private double ofModes(double[] q, double[] p, double[] scratch) {
    Frequencies frequencies = dynamics.frequencies();
    for (int k = 0; k < q.length; k++) {
      double onForce = frequencies.onForce(k);
      double twice =
          dynamics.forceWeight(k)
              * (frequencies.inertia(k) * p[k] * p[k] + frequencies.stiffness(k) * q[k] * q[k]);
      scratch[k] = onForce == 1 ? twice : onForce == 0 ? 0 : twice / onForce;
    }
    return QuadratureWeights.sum(scratch, 0, scratch.length) / 2;
  }

  /** Where no force acts on the mean, the energy stays only while the mean stands still. */
  private boolean drifts(double[] q, double[] p) {
    return !dynamics.isPointwise()
        && IntStream.range(0, p.length)
            .anyMatch(
                k ->
                    dynamics.frequencies().onForce(k) == 0
                        && dynamics.mesh().weight(k) * p[k] * p[k] * factor()
                            > 1e-18 * ofMotion(q, p));
  }

  /** That of the waves alone, which no potential can cancel. */
  double ofMotion(double[] q, double[] p) {
    double sum = 0;
    double rate =
        dynamics
                .frequencies()
                .ofWavenumber(0, Math.PI / dynamics.problem().domain().get(0).length())
            / dynamics.clockRate();
    double slowest = Math.max(dynamics.massSquared(), rate * rate);
    for (int k = 0; k < q.length; k++) {
      double stiffness = Math.abs(dynamics.frequencies().stiffness(k));
      sum +=
          dynamics.mesh().weight(k) * (p[k] * p[k] + (stiffness + NOISE * slowest) * q[k] * q[k]);
    }
    return factor() * sum / 2;
  }
}
