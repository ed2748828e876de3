package dev.breather.runner.task;

import dev.breather.api.CoupledModel;
import dev.breather.api.Model;
import java.util.function.DoubleBinaryOperator;

/** Models as the simplest plugins give them: a force and its potential. */
final class MinimalModels {
  private MinimalModels() {}

  /** u_tt − Δu + force(u, t) = 0. */
  record Single(DoubleBinaryOperator force, DoubleBinaryOperator potential) implements Model {
    @Override
    public void force(double[] u, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        u[j] -= force.applyAsDouble(u[j], t);
      }
    }

    @Override
    public boolean hasPotential() {
      return true;
    }

    @Override
    public void potential(double[] u, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        u[j] = potential.applyAsDouble(u[j], t);
      }
    }
  }

  /** Two fields with the potential ρ/2 + ρ²/4, where ρ is the sum of their squares. */
  record Quartic() implements CoupledModel {
    @Override
    public void force(double[][] u, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        double rho = u[0][j] * u[0][j] + u[1][j] * u[1][j];
        u[0][j] *= -rho;
        u[1][j] *= -rho;
      }
    }

    @Override
    public boolean hasPotential() {
      return true;
    }

    @Override
    public void potential(double[][] u, double[] out, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        double rho = u[0][j] * u[0][j] + u[1][j] * u[1][j];
        out[j] = rho / 2 + rho * rho / 4;
      }
    }
  }
}
