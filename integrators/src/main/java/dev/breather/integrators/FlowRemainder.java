package dev.breather.integrators;

import dev.breather.api.DampedForce;
import dev.breather.api.Damping;
import dev.breather.api.Oscillators;
import org.jspecify.annotations.Nullable;

/** What a method must integrate itself: g, and −γp as well unless a flow holds the damping. */
public final class FlowRemainder {
  private final Oscillators system;
  private final @Nullable DampedForce dampedForce;

  private FlowRemainder(Oscillators system, boolean damped) {
    this.system = system;
    dampedForce = damped ? system.dampedForce() : null;
  }

  /** For a method that takes the system's flow, which holds any constant damping. */
  static FlowRemainder besideFlow(Oscillators system) {
    return new FlowRemainder(system, system.damping() == Damping.VARYING);
  }

  /** For a method that takes no flow. */
  public static FlowRemainder withoutFlow(Oscillators system) {
    return new FlowRemainder(system, system.damping() != Damping.NONE);
  }

  public boolean readsVelocity() {
    return dampedForce != null;
  }

  public void write(double[] q, double[] p, double t, double[] out) {
    if (dampedForce == null) {
      system.force(q, t, out);
    } else {
      dampedForce.write(q, p, t, out);
    }
  }
}
