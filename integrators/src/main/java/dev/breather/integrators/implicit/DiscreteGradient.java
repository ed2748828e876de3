package dev.breather.integrators.implicit;

import dev.breather.api.GridView;

/**
 * The mean ḡ of the force on the line from u₀ to u₁, at each point. It satisfies (m²(u₀ + u₁)/2 −
 * ḡ)(u₁ − u₀) = V(u₁) − V(u₀), which is what keeps the energy.
 *
 * <p>Solving that for ḡ cancels wherever u hardly moves. So ḡ comes from Lobatto's rule with five
 * nodes, which is exact to rounding just there, and the potential corrects it only where the
 * identity fails: on a long line, or across a corner of the force.
 */
final class DiscreteGradient {
  /** The inner nodes lie this far from the middle, in units of half the line. */
  private static final double NODE = Math.sqrt(3.0 / 7);

  private static final double ROUNDING = 2 * Math.ulp(1.0);

  private final GridView grid;
  private final double[] from;
  private final double[] to;
  private final double[] potentialFrom;
  private final double[] potentialTo;
  private final double[][] forces;
  private final double[] mean;
  private double time;

  DiscreteGradient(GridView grid) {
    this.grid = grid;
    from = new double[grid.points()];
    to = new double[grid.points()];
    potentialFrom = new double[grid.points()];
    potentialTo = new double[grid.points()];
    forces = new double[5][grid.points()];
    mean = new double[grid.points()];
  }

  /** Fixes the start of the line and the time, and writes the force there to {@code out}. */
  void start(double[] q, double t, double[] out) {
    time = t;
    grid.toValues(q, from);
    System.arraycopy(from, 0, forces[0], 0, from.length);
    grid.force(forces[0], time);
    grid.toCoefficients(forces[0], out);
    if (grid.hasPotential()) {
      potential(from, potentialFrom);
    }
  }

  /** Writes the coefficients of ḡ for the line that ends at q. */
  void meanForce(double[] q, double[] out) {
    grid.toValues(q, to);
    for (int j = 0; j < to.length; j++) {
      double middle = (from[j] + to[j]) / 2;
      double offset = NODE * (to[j] - from[j]) / 2;
      forces[1][j] = middle - offset;
      forces[2][j] = middle;
      forces[3][j] = middle + offset;
      forces[4][j] = to[j];
    }
    for (int node = 1; node < forces.length; node++) {
      grid.force(forces[node], time);
    }
    for (int j = 0; j < to.length; j++) {
      // The weights 9, 49, 64, 49, 9 over 180, written so that they sum to exactly 1.
      mean[j] = forces[2][j] + (9 * bend(0, j) + 49 * bend(1, j)) / 180;
    }
    if (grid.hasPotential()) {
      potential(to, potentialTo);
      if (grid.fields() == 1) {
        correct();
      } else {
        correctTogether();
      }
    }
    grid.toCoefficients(mean, out);
  }

  private void potential(double[] u, double[] out) {
    System.arraycopy(u, 0, out, 0, u.length);
    grid.potential(out, time);
  }

  /** The second difference of the force over a node, the middle and the node's mirror image. */
  private double bend(int node, int j) {
    return forces[node][j] + forces[4 - node][j] - 2 * forces[2][j];
  }

  private void correct() {
    double massSquared = grid.massSquared();
    for (int j = 0; j < to.length; j++) {
      double length = to[j] - from[j];
      double linear = massSquared * (from[j] + to[j]) / 2;
      double defect = (linear - mean[j]) * length - (potentialTo[j] - potentialFrom[j]);
      double terms =
          Math.abs(potentialFrom[j])
              + Math.abs(potentialTo[j])
              + Math.abs((linear - mean[j]) * to[j])
              + Math.abs(linear * length);
      if (Math.abs(defect) > ROUNDING * terms && length != 0) {
        // More than the rule can be wrong by is noise, from a potential such as 1 − cos u near 0.
        double limit = doubt(j, massSquared * length);
        mean[j] += Math.max(-limit, Math.min(limit, defect / length));
      }
    }
  }

  /** The fields at a point share one V, so their forces are corrected along the line. */
  private void correctTogether() {
    double massSquared = grid.massSquared();
    int points = to.length / grid.fields();
    for (int point = 0; point < points; point++) {
      double defect = potentialFrom[point] - potentialTo[point];
      double terms = Math.abs(potentialFrom[point]) + Math.abs(potentialTo[point]);
      double lengthSquared = 0;
      double limit = 0;
      for (int j = point; j < to.length; j += points) {
        double length = to[j] - from[j];
        double linear = massSquared * (from[j] + to[j]) / 2;
        defect += (linear - mean[j]) * length;
        terms += Math.abs((linear - mean[j]) * to[j]) + Math.abs(linear * length);
        lengthSquared += length * length;
        limit += doubt(j, massSquared * length);
      }
      if (Math.abs(defect) > ROUNDING * terms && lengthSquared != 0) {
        double distance = Math.sqrt(lengthSquared);
        double change = Math.max(-limit, Math.min(limit, defect / distance));
        for (int j = point; j < to.length; j += points) {
          mean[j] += change * (to[j] - from[j]) / distance;
        }
      }
    }
  }

  /**
   * A generous bound on the error of the rule: the fourth difference of the force. That can vanish
   * by chance at a corner, where the third difference is as large as the first and takes over.
   */
  private double doubt(int j, double linearRise) {
    double rise = forces[4][j] - forces[0][j];
    double third = Math.abs(forces[3][j] - forces[1][j] - NODE * rise);
    double fourth = Math.abs(bend(1, j) - NODE * NODE * bend(0, j));
    return third == 0
        ? fourth
        : fourth + third * Math.min(1, 100 * third / Math.abs(linearRise - rise));
  }
}
