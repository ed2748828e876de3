package dev.breather.runner.simulation;

import dev.breather.api.DampedForce;

/**
 * The force g − γp of a system. A γ that depends on the position acts at the mesh's own points,
 * also where g is dealiased. Any other acts on the coefficients, and costs no transform.
 */
public final class Friction implements DampedForce {
  /** Its size at most, in arrays of doubles. */
  public static final double ARRAYS = 3;

  /**
   * Up to here the polynomial for φ₁ is right to rounding, and from here on exp z − 1 nearly so.
   */
  private static final double SMALL = 0.125;

  private final OscillatorSystem system;
  private final Dynamics dynamics;
  private final DampingRates rates;
  private final boolean uniform;
  private final int points;
  private final int fields;

  /** g − γp: coefficients if γ is uniform, and otherwise values. */
  private final double[] acceleration;

  private final double[] scratch;
  private double userTime;

  Friction(OscillatorSystem system, Dynamics dynamics) {
    this.system = system;
    this.dynamics = dynamics;
    rates = new DampingRates(dynamics);
    uniform = rates.isUniform();
    points = dynamics.mesh().grid().size();
    fields = system.size() / points;
    acceleration = new double[system.size()];
    scratch = new double[uniform ? 0 : system.size()];
  }

  @Override
  public void evaluate(double[] q, double[] p, double t) {
    if (q.length != acceleration.length || p.length != acceleration.length) {
      throw new IllegalArgumentException("a damped force needs arrays of length size()");
    }
    userTime = system.userTime(t);
    if (uniform) {
      system.force(q, t, acceleration);
    } else {
      system.forceAtPoints(q, t, acceleration, scratch);
      System.arraycopy(p, 0, scratch, 0, p.length);
      dynamics.mesh().toValues(scratch);
    }
    for (int field = 0; field < fields; field++) {
      if (uniform) {
        subtractUniform(field, p);
      } else {
        subtractAtPoints(field);
      }
    }
  }

  private void subtractUniform(int field, double[] p) {
    double gamma = rates.at(field, userTime) / dynamics.clockRate();
    for (int k = field * points; k < (field + 1) * points; k++) {
      acceleration[k] -= gamma * p[k];
    }
  }

  private void subtractAtPoints(int field) {
    double[] profile = rates.profileAt(field, userTime);
    double scale = 1 / dynamics.clockRate();
    int offset = field * points;
    for (int j = 0; j < points; j++) {
      if (!Double.isFinite(profile[j])) {
        rates.refuseAt(field, j, userTime);
      }
      acceleration[offset + j] -= scale * profile[j] * scratch[offset + j];
    }
  }

  @Override
  public void writeMean(double duration, double[] out) {
    if (out.length != acceleration.length) {
      throw new IllegalArgumentException("a damped force needs arrays of length size()");
    }
    System.arraycopy(acceleration, 0, out, 0, out.length);
    double exponent = -duration / dynamics.clockRate();
    for (int field = 0; field < fields && duration != 0; field++) {
      if (uniform) {
        double factor = phi1(exponent * rates.at(field, userTime));
        for (int k = field * points; k < (field + 1) * points; k++) {
          out[k] *= factor;
        }
      } else {
        weigh(rates.profileAt(field, userTime), exponent, out, field * points);
      }
    }
    if (!uniform) {
      dynamics.mesh().toCoefficients(out);
    }
  }

  private static void weigh(double[] profile, double exponent, double[] out, int offset) {
    for (int j = 0; j < profile.length; j++) {
      out[offset + j] *= phi1(exponent * profile[j]);
    }
  }

  /** (exp z − 1)/z. Java's expm1 would cost more than the rest of a step. */
  static double phi1(double z) {
    if (Math.abs(z) > SMALL) {
      return (Math.exp(z) - 1) / z;
    }
    double s = z * z;
    double even = 1 + s * (1.0 / 6 + s * (1.0 / 120 + s * (1.0 / 5040 + s * (1.0 / 362_880))));
    double odd =
        0.5 + s * (1.0 / 24 + s * (1.0 / 720 + s * (1.0 / 40_320 + s * (1.0 / 3_628_800))));
    return even + z * odd;
  }
}
