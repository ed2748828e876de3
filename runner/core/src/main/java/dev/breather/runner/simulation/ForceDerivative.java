package dev.breather.runner.simulation;

import dev.breather.api.Model;
import dev.breather.runner.problem.Stretch;
import java.util.Arrays;

/** The derivative of a force along a direction in q and t: the model's own, or by differences. */
final class ForceDerivative {
  private static final double EPSILON = Math.ulp(1.0);

  /** A force that the steps follow at all takes about this many of them to change. */
  private static final double STEPS_PER_CHANGE = 8;

  private final Dynamics dynamics;
  private final Model model;
  private final Stretch stretch;
  private final double earliest;
  private final double latest;
  private final double[] u;
  private final double[] direction;

  ForceDerivative(Dynamics dynamics, Stretch stretch) {
    this.dynamics = dynamics;
    this.stretch = stretch;
    model = dynamics.model();
    earliest = stretch.earliest();
    latest = stretch.latest();
    u = new double[dynamics.forcePoints()];
    direction = new double[u.length];
  }

  /** The force evaluations that one call counts as. */
  int cost() {
    return model.hasDerivative() && dynamics.isPointwise() ? 1 : 2;
  }

  /** Both t and dt are in the user's time, and t lies in the stretch. */
  void apply(double[] q, double[] v, double t, double dt, double[] out) {
    dynamics.toForceValues(q, u, out);
    dynamics.toForceValues(v, direction, out);
    if (!dynamics.isPointwise()) {
      ofWholeForce(q, v, t, dt, out);
      return;
    }
    if (model.hasDerivative()) {
      model.derivative(u, direction, 0, u.length, t, dt);
    } else {
      takeDifferences(t, model.isAutonomous() ? 0 : dt);
    }
    dynamics.fromForceValues(direction, out);
    dynamics.frequencies().addMassShift(v, out);
  }

  /** The same differences in the coefficients, for a force that is not taken point by point. */
  private void ofWholeForce(double[] q, double[] v, double t, double dt, double[] out) {
    double h = Math.min(spacingInValue(), spacingInTime(t) / Math.abs(dt));
    double reach = Double.isInfinite(h) ? 0 : h;
    double middle =
        Math.max(earliest + Math.abs(reach * dt), Math.min(latest - Math.abs(reach * dt), t));
    double[] shifted = new double[q.length];
    double[] behind = new double[q.length];
    Arrays.setAll(shifted, k -> q[k] - reach * v[k]);
    dynamics.force(shifted, middle - reach * dt, behind);
    Arrays.setAll(shifted, k -> q[k] + reach * v[k]);
    dynamics.force(shifted, middle + reach * dt, out);
    Arrays.setAll(out, k -> (out[k] - behind[k]) / (2 * h));
  }

  /** (g(u + hv, t + h dt) − g(u − hv, t − h dt))/2h, in place of v. */
  private void takeDifferences(double t, double dt) {
    double h = Math.min(spacingInValue(), spacingInTime(t) / Math.abs(dt));
    if (Double.isInfinite(h)) {
      Arrays.fill(direction, 0);
      return;
    }
    // Both times stay on this side of a switch, and a spacing that t can hold adds no rounding.
    double reach = Math.abs(h * dt);
    double middle = Math.max(earliest + reach, Math.min(latest - reach, t));
    double lapse = (middle + h * dt) - middle;
    h = lapse == 0 ? h : lapse / dt;
    for (int j = 0; j < u.length; j++) {
      double change = h * direction[j];
      direction[j] = u[j] + change;
      u[j] -= change;
    }
    model.force(direction, 0, u.length, middle + lapse);
    model.force(u, 0, u.length, middle - lapse);
    for (int j = 0; j < u.length; j++) {
      direction[j] = (direction[j] - u[j]) / (2 * h);
    }
  }

  /**
   * Rounding and truncation balance where u moves by ∛ε times the scale on which g bends. That is 1
   * for sin u and |u| for a power, so the scale taken lies between them.
   */
  private double spacingInValue() {
    double size = largest(u);
    double speed = largest(direction);
    // A field that passes through 0 is as large as a step makes it.
    size = Math.max(size, Math.min(1, Math.abs(stretch.step()) * dynamics.clockRate() * speed));
    return speed == 0
        ? Double.POSITIVE_INFINITY
        : Math.cbrt(EPSILON * size) * Math.cbrt(size) / speed;
  }

  /** The same balance in t, whose rounding grows with it. */
  private double spacingInTime(double t) {
    double scale = STEPS_PER_CHANGE * Math.abs(stretch.step());
    return Math.min(
        Math.abs(stretch.step()) / 4,
        Math.cbrt(EPSILON * Math.max(Math.abs(t), scale) * scale * scale));
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return largest;
  }
}
