package dev.breather.runner.population;

import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Solves u_tt − Δu + force = 0 by collocation and Störmer's rule, extrapolated to order 14. It has
 * no splitting and no exact flow, and so shares no error with Breather's methods.
 */
final class Solver {
  private static final int[] SUBSTEPS = {1, 2, 3, 4, 6, 8, 12};
  private final Expression.Term force;
  private final Box box;
  private final double[] u;
  private final double[] ut;

  private Solver(Problem problem, Wave initial) {
    force = Expression.parse(problem.force);
    box = initial.box;
    u = initial.u.clone();
    ut = initial.ut.clone();
  }

  static Wave solve(Problem problem, Wave initial) {
    Solver solver = new Solver(problem, initial);
    double rate = Math.max(problem.rate, initial.box.highestWavenumber() / 2.5);
    NavigableSet<Double> stops =
        new TreeSet<>(problem.stops.subSet(problem.start, false, problem.end, false));
    stops.add(problem.end);
    double t = problem.start;
    for (double stop : stops) {
      int steps = (int) Math.ceil((stop - t) * rate);
      for (int i = 0; i < steps; i++) {
        solver.step(t + i * (stop - t) / steps, (stop - t) / steps);
      }
      t = stop;
    }
    return new Wave(initial.box, solver.u, solver.ut);
  }

  private void step(double t, double span) {
    int n = u.length;
    double[] change = new double[2 * n];
    for (int count : SUBSTEPS) {
      // Lagrange's weight for extrapolating in h² to 0.
      double weight = 1;
      for (int other : SUBSTEPS) {
        weight *= other == count ? 1 : count * count / (double) (count * count - other * other);
      }
      double[] part = change(t, span / count, count);
      for (int j = 0; j < 2 * n; j++) {
        change[j] += weight * part[j];
      }
    }
    for (int j = 0; j < n; j++) {
      u[j] += change[j];
      ut[j] += change[n + j];
    }
  }

  /** The changes of u and ut. Forces are taken at midpoints, and so never at a switch. */
  private double[] change(double t, double h, int count) {
    int n = u.length;
    double[] change = new double[2 * n];
    double[] middle = new double[n];
    double[] arguments = new double[4];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < n; j++) {
        change[j] += h / 2 * (ut[j] + change[n + j]);
        middle[j] = u[j] + change[j];
      }
      double[] laplacian = box.laplacian(middle);
      arguments[2] = t + (i + 0.5) * h;
      for (int j = 0; j < n; j++) {
        box.locate(j, arguments);
        arguments[3] = middle[j];
        change[n + j] += h * (laplacian[j] - force.at(arguments));
        change[j] += h / 2 * (ut[j] + change[n + j]);
      }
    }
    return change;
  }
}
