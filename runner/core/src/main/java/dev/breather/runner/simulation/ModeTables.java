package dev.breather.runner.simulation;

import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;

/** What every mesh on one grid knows of its modes. Short runs ask for these at every look. */
public final class ModeTables {
  /** Larger grids have none, so that they take a few per cent of the heap at most. */
  private static final long MAX_POINTS =
      Math.max(1 << 16, Math.min(1 << 21, Runtime.getRuntime().maxMemory() >> 10));

  final double[] weights;
  final double[] eigenvalues;
  final double[] wavenumbersSquared;

  /** The basis has as many modes as the grid has points. */
  ModeTables(Basis basis, Grid grid) {
    int size = areKept(grid.size()) ? grid.size() : 0;
    weights = new double[size];
    eigenvalues = new double[size];
    wavenumbersSquared = new double[size];
    for (int k = 0; k < size; k++) {
      weights[k] = basis.weight(k);
      eigenvalues[k] = basis.eigenvalue(k);
      wavenumbersSquared[k] = wavenumberSquared(basis, grid, k);
    }
  }

  /** What a job holds at most in these tables and those of its {@link Frequencies}. */
  public static double bytes(Job job) {
    Discretization grid = job.discretization();
    long padded = grid.dealias() ? grid.padded().size() : 0;
    return (double) Double.BYTES
        * (3 * kept(grid.size()) + 3 * kept(padded) + kept(2 * job.size()));
  }

  private static long kept(long length) {
    return areKept(length) ? length : 0;
  }

  /** Whether memory is to be spent on arrays of this length, to save work. */
  static boolean areKept(long length) {
    return length <= MAX_POINTS;
  }

  static double wavenumberSquared(Basis basis, Grid grid, int coefficient) {
    double sum = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double wavenumber = basis.wavenumber(axis, coefficient);
      sum += wavenumber * wavenumber;
    }
    return sum;
  }
}
