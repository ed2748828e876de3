package dev.breather.models;

import dev.breather.api.Model;

/** u_tt − speedSquared·Δu + u + strength·u³ = 0, on the equation's own clock. */
record CubicModel(double strength, double speedSquared, double clockRate, double energyScale)
    implements Model {
  @Override
  public double frequencySquared(double eigenvalue) {
    return 1 + speedSquared * eigenvalue;
  }

  @Override
  public void force(double[] u, int from, int to, double t) {
    double factor = -strength;
    for (int j = from; j < to; j++) {
      u[j] = factor * u[j] * u[j] * u[j];
    }
  }

  @Override
  public boolean hasDerivative() {
    return true;
  }

  @Override
  public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
    double factor = -3 * strength;
    for (int j = from; j < to; j++) {
      v[j] *= factor * u[j] * u[j];
    }
  }

  @Override
  public boolean hasPotential() {
    return true;
  }

  @Override
  public void potential(double[] u, int from, int to, double t) {
    for (int j = from; j < to; j++) {
      double square = u[j] * u[j];
      u[j] = square * (0.5 + 0.25 * strength * square);
    }
  }

  @Override
  public boolean isHomogeneous() {
    return true;
  }

  @Override
  public boolean isAutonomous() {
    return true;
  }
}
