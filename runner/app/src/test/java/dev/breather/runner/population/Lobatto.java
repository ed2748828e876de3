package dev.breather.runner.population;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Polynomials on Lobatto's points between two walls. A wall is the c of ∂u/∂n + c·u = 0, and
 * infinite where u = 0. Values leave out the points of such walls.
 */
record Lobatto(double lower, double upper) {
  private static final Map<Integer, double[][]> RULES = new ConcurrentHashMap<>();

  private int skipped() {
    return Double.isInfinite(lower) ? 1 : 0;
  }

  /** The nodes in [−1, 1], and Legendre's polynomial of the highest degree at each. */
  private double[][] rule(int points) {
    return RULES.computeIfAbsent(
        points + skipped() + (Double.isInfinite(upper) ? 1 : 0), Lobatto::solve);
  }

  private static double[][] solve(int count) {
    double[][] rule = new double[2][count];
    for (int j = 0; j < count; j++) {
      double x = -Math.cos(Math.PI * j / (count - 1));
      for (int round = 0; round < 30; round++) {
        double before = 1;
        double value = x;
        for (int n = 2; n < count; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
          before = value;
          value = next;
        }
        rule[1][j] = value;
        x -= (x * value - before) / (count * value);
      }
      rule[0][j] = x;
    }
    return rule;
  }

  /** From 0 to 1. */
  double place(int points, int j) {
    return (rule(points)[0][j + skipped()] + 1) / 2;
  }

  /** The share of a point in a mean. */
  double share(int points, int j) {
    return share(rule(points), j + skipped());
  }

  private static double share(double[][] rule, int node) {
    int count = rule[0].length;
    return 1 / (count * (count - 1.0) * rule[1][node] * rule[1][node]);
  }

  private double[] withWalls(double[] values) {
    double[] all = new double[rule(values.length)[0].length];
    System.arraycopy(values, 0, all, skipped(), values.length);
    return all;
  }

  /** The second derivative of collocation, with the walls' conditions as penalties. */
  double[] curvature(double[] values, double length) {
    double[][] rule = rule(values.length);
    double[] all = withWalls(values);
    double[] slope = slope(rule, all, length);
    double[] second = slope(rule, slope, length);
    int last = all.length - 1;
    second[0] -= (lower * all[0] - slope[0]) / (length * share(rule, 0));
    second[last] -= (upper * all[last] + slope[last]) / (length * share(rule, last));
    return Arrays.copyOfRange(second, skipped(), skipped() + values.length);
  }

  private static double[] slope(double[][] rule, double[] all, double length) {
    double[] slope = new double[all.length];
    for (int i = 0; i < all.length; i++) {
      for (int j = 0; j < all.length; j++) {
        slope[i] +=
            i == j
                ? 0
                : 2
                    / length
                    * rule[1][i]
                    / rule[1][j]
                    * (all[j] - all[i])
                    / (rule[0][i] - rule[0][j]);
      }
    }
    return slope;
  }

  /** By the barycentric formula. */
  double[] resample(double[] values, int points) {
    double[][] rule = rule(values.length);
    double[] all = withWalls(values);
    double[] moved = new double[points];
    for (int i = 0; i < points; i++) {
      double above = 0;
      double below = 0;
      for (int j = 0; j < all.length; j++) {
        double gap = rule(points)[0][i + skipped()] - rule[0][j];
        double weight = 1 / (rule[1][j] * (gap == 0 ? 1e-100 : gap));
        above += weight * all[j];
        below += weight;
      }
      moved[i] = above / below;
    }
    return moved;
  }
}
