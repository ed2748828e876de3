package dev.breather.models;

import dev.breather.api.Model;

/** g = u − sin(εu)/ε: the linear part of the sine belongs to the exact flow. */
record SineGordonModel(double epsilon, double clockRate) implements Model {
  @Override
  public void force(double[] u, int from, int to, double t) {
    SineRemainder.apply(u, from, to, epsilon);
  }

  @Override
  public boolean hasDerivative() {
    return true;
  }

  @Override
  public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
    Versine.multiply(u, v, from, to, epsilon);
  }

  @Override
  public boolean hasPotential() {
    return true;
  }

  /** (1 − cos εu)/ε², in a form that does not cancel. */
  @Override
  public void potential(double[] u, int from, int to, double t) {
    for (int j = from; j < to; j++) {
      double half = Math.sin(epsilon * u[j] / 2) / epsilon;
      u[j] = 2 * half * half;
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
