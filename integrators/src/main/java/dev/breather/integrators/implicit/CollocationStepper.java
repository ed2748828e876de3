package dev.breather.integrators.implicit;

import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import dev.breather.integrators.FlowRemainder;
import java.util.Arrays;

/**
 * A collocation method (A, b, c) with the velocities eliminated. The stages Q and their
 * accelerations F = G − ω²Q, where G is the force at Q, satisfy
 *
 * <pre>
 * F = (I + τ²ω²A²)⁻¹ (G − ω²(q + cτp))
 * Q = q + cτp + τ²A²F
 * </pre>
 *
 * <p>Only G is iterated, so the step is limited by the force and not by the grid. Damping is part
 * of G, and the unknowns then include τP = τp + τ²AF.
 */
final class CollocationStepper implements Stepper {
  private final Oscillators system;
  private final int stages;
  private final double[] weights;
  private final double[] nodes;
  private final double[][] matrix;
  private final double[][] squared;
  private final double[] omegaSquared;

  /** The inverse above, by row, column and mode. */
  private final double[][][] inverse;

  private final double[][] forces;
  private final double[][] accelerations;
  private final FixedPoint iteration;
  private final FlowRemainder remainder;
  private final double[] velocity;
  private double time;

  CollocationStepper(Oscillators system, double[][] a, double[] weights) {
    this.system = system;
    this.weights = weights;
    stages = weights.length;
    nodes = Arrays.stream(a).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    matrix = a;
    squared = product(a, a);
    omegaSquared = Arrays.stream(system.omega()).map(w -> w * w).toArray();
    inverse = new double[stages][stages][system.size()];
    forces = new double[stages][system.size()];
    accelerations = new double[stages][system.size()];
    remainder = FlowRemainder.withoutFlow(system);
    velocity = new double[remainder.readsVelocity() ? system.size() : 0];
    iteration =
        new FixedPoint(
            remainder.readsVelocity() ? 2 * stages : stages, system.size(), this::update);
    invert();
  }

  private static double[][] product(double[][] x, double[][] y) {
    double[][] product = new double[x.length][x.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        for (int l = 0; l < x.length; l++) {
          product[i][j] += x[i][l] * y[l][j];
        }
      }
    }
    return product;
  }

  /**
   * Faddeev and LeVerrier: (I + zB)⁻¹ = Σ zⁿNₙ / Σ zⁿeₙ, with N₀ = I, e₀ = 1, eₙ = tr(BNₙ₋₁)/n and
   * Nₙ = eₙI − BNₙ₋₁.
   */
  private void invert() {
    double[][][] numerator = new double[stages + 1][stages][stages];
    double[] denominator = new double[stages + 1];
    denominator[0] = 1;
    for (int n = 0; n < stages; n++) {
      for (int i = 0; i < stages; i++) {
        numerator[n][i][i] += denominator[n];
      }
      double[][] next = product(squared, numerator[n]);
      for (int i = 0; i < stages; i++) {
        denominator[n + 1] += next[i][i] / (n + 1);
        for (int j = 0; j < stages; j++) {
          numerator[n + 1][i][j] = -next[i][j];
        }
      }
    }
    double[] entry = new double[stages];
    for (int i = 0; i < stages; i++) {
      for (int j = 0; j < stages; j++) {
        for (int n = 0; n < stages; n++) {
          entry[n] = numerator[n][i][j];
        }
        for (int k = 0; k < omegaSquared.length; k++) {
          double z = system.step() * system.step() * omegaSquared[k];
          inverse[i][j][k] = polynomial(entry, z) / polynomial(denominator, z);
        }
      }
    }
  }

  private static double polynomial(double[] coefficients, double z) {
    double sum = 0;
    for (int n = coefficients.length - 1; n >= 0; n--) {
      sum = sum * z + coefficients[n];
    }
    return sum;
  }

  @Override
  public void advance(long first, int count) {
    double step = system.step();
    double[] q = system.q();
    double[] p = system.p();
    for (long n = first; n < first + count; n++) {
      time = system.time(n);
      remainder.write(q, p, time + step / 2, forces[0]);
      for (int i = 1; i < stages; i++) {
        System.arraycopy(forces[0], 0, forces[i], 0, q.length);
      }
      solveLinear(iteration.guess());
      iteration.solve(q, p, step);
      for (int k = 0; k < q.length; k++) {
        double mean = 0;
        double moment = 0;
        for (int i = 0; i < stages; i++) {
          mean += weights[i] * accelerations[i][k];
          moment += weights[i] * (1 - nodes[i]) * accelerations[i][k];
        }
        q[k] += step * (p[k] + step * moment);
        p[k] += step * mean;
      }
    }
  }

  private void update(double[][] positions, double[][] next) {
    for (int i = 0; i < stages; i++) {
      for (int k = 0; k < velocity.length; k++) {
        velocity[k] = positions[stages + i][k] / system.step();
      }
      remainder.write(positions[i], velocity, time + nodes[i] * system.step(), forces[i]);
    }
    solveLinear(next);
  }

  /** Finds F and Q for the present G. */
  private void solveLinear(double[][] positions) {
    double step = system.step();
    double[] q = system.q();
    double[] p = system.p();
    for (int i = 0; i < stages; i++) {
      Arrays.fill(accelerations[i], 0);
      for (int k = 0; k < q.length; k++) {
        positions[i][k] = q[k] + nodes[i] * step * p[k];
      }
    }
    for (int i = 0; i < stages; i++) {
      for (int j = 0; j < stages; j++) {
        double[] entry = inverse[i][j];
        for (int k = 0; k < q.length; k++) {
          accelerations[i][k] += entry[k] * (forces[j][k] - omegaSquared[k] * positions[j][k]);
        }
      }
    }
    for (int i = 0; i < stages; i++) {
      for (int j = 0; j < stages; j++) {
        double weight = step * step * squared[i][j];
        for (int k = 0; k < q.length; k++) {
          positions[i][k] += weight * accelerations[j][k];
        }
      }
    }
    if (remainder.readsVelocity()) {
      findVelocities(positions);
    }
  }

  /** Writes each τP after the positions. */
  private void findVelocities(double[][] unknowns) {
    double step = system.step();
    double[] p = system.p();
    for (int i = 0; i < stages; i++) {
      for (int k = 0; k < p.length; k++) {
        double mean = 0;
        for (int j = 0; j < stages; j++) {
          mean += matrix[i][j] * accelerations[j][k];
        }
        unknowns[stages + i][k] = step * (p[k] + step * mean);
      }
    }
  }
}
