package dev.breather.integrators;

import dev.breather.api.DampedForce;
import dev.breather.api.Damping;
import dev.breather.api.Oscillators;
import org.jspecify.annotations.Nullable;

/** What a system's flow leaves to the method: g, and −γp as well if the damping varies. */
final class FlowRemainder {
  private final Oscillators system;
  private final @Nullable DampedForce dampedForce;

  FlowRemainder(Oscillators system) {
    this.system = system;
    dampedForce = system.damping() == Damping.VARYING ? system.dampedForce() : null;
  }

  boolean readsVelocity() {
    return dampedForce != null;
  }

  void write(double[] q, double[] p, double t, double[] out) {
    if (dampedForce == null) {
      system.force(q, t, out);
    } else {
      dampedForce.write(q, p, t, out);
    }
  }
}
