package dev.breather.runner.simulation;

import dev.breather.api.Model;
import java.util.Arrays;

/** The energy ∫ ½u_t² + ½c²|∇u|² + V(u) of a problem on a mesh, summed over its fields. */
final class Energy {
  private final Dynamics dynamics;

  Energy(Dynamics dynamics) {
    this.dynamics = dynamics;
  }

  /** NaN without a potential. Overwrites {@code scratch}. */
  double of(double[] q, double[] p, double userTime, double[] scratch) {
    Model model = dynamics.ownModel();
    if (!model.hasPotential()) {
      return Double.NaN;
    }
    Mesh mesh = dynamics.forceMesh();
    double[] values = dynamics.valuesForModel(q, scratch);
    mesh.lift().values().add(1, values, 0, values.length, userTime);
    model.potential(values, 0, mesh.grid().size(), userTime);
    double potential = mesh.mean(values, 0);
    for (int k = 0; k < q.length; k++) {
      double stiffness = dynamics.frequencies().stiffness(k);
      scratch[k] = dynamics.forceWeight(k) * (p[k] * p[k] + stiffness * q[k] * q[k]) / 2;
    }
    return model.energyScale() * mesh.grid().volume() * (potential + Arrays.stream(scratch).sum());
  }
}
