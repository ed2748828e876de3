package dev.breather.runner.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;

/** Series Σ c_k T_k(s) on −1 ≤ s ≤ 1. */
final class Chebyshev {
  /** The degree of a series through {@link #point}s. */
  static final int DEGREE = 16;

  /**
   * The degree of a series through evenly spaced values. It magnifies their noise up to 90 times.
   */
  static final int EVEN_DEGREE = 12;

  private static final double[] POINTS =
      IntStream.rangeClosed(0, DEGREE)
          .mapToDouble(j -> StrictMath.sin(Math.PI * (2 * j - DEGREE) / (2 * DEGREE)))
          .toArray();
  private static final double[][] FROM_POINTS = inverse(POINTS);
  private static final double[][] FROM_EVEN =
      inverse(
          IntStream.rangeClosed(0, EVEN_DEGREE)
              .mapToDouble(j -> 2.0 * j / EVEN_DEGREE - 1)
              .toArray());
  private static final int MAX_TRIES = 200;

  private Chebyshev() {}

  private static double[][] inverse(double[] places) {
    double[][] matrix = new double[places.length][places.length];
    for (int j = 0; j < places.length; j++) {
      for (int k = 0; k < places.length; k++) {
        matrix[j][k] =
            k == 0 ? 1 : k == 1 ? places[j] : 2 * places[j] * matrix[j][k - 1] - matrix[j][k - 2];
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
        .getSolver()
        .getInverse()
        .getData();
  }

  /** Chebyshev's points in increasing order, with both ends. */
  static double point(int j) {
    return POINTS[j];
  }

  /** The series through values at those points, or at even places; their number tells which. */
  static double[] through(double[] values) {
    double[][] matrix = values.length == POINTS.length ? FROM_POINTS : FROM_EVEN;
    // Without its level, a constant gives no rounding.
    double level = values[values.length / 2];
    double[] series = new double[values.length];
    for (int k = 0; k < series.length; k++) {
      double sum = 0;
      for (int j = 0; j < values.length; j++) {
        sum += matrix[k][j] * (values[j] - level);
      }
      series[k] = sum;
    }
    series[0] += level;
    return series;
  }

  /** The size of the last two terms, which stands for those that are left out. */
  static double tail(double[] series) {
    return Math.abs(series[series.length - 1]) + Math.abs(series[series.length - 2]);
  }

  /** Clenshaw's recurrence. */
  static double value(double[] series, double s) {
    double next = 0;
    double after = 0;
    for (int k = series.length - 1; k > 0; k--) {
      double own = series[k] + 2 * s * next - after;
      after = next;
      next = own;
    }
    return series[0] + s * next - after;
  }

  /** A bound on how far the series strays from its first term. */
  static double swing(double[] series) {
    double sum = 0;
    for (int k = 1; k < series.length; k++) {
      sum += Math.abs(series[k]);
    }
    return sum;
  }

  static double[] derivative(double[] series) {
    double[] slope = new double[Math.max(1, series.length - 1)];
    for (int k = series.length - 1; k > 0; k--) {
      slope[k - 1] = 2 * k * series[k] + (k + 1 < slope.length ? slope[k + 1] : 0);
    }
    slope[0] /= 2;
    return slope;
  }

  /**
   * The places where it changes its sign, in order. There is at most one between two of its
   * derivative's.
   */
  static List<Double> roots(double[] series) {
    List<Double> roots = new ArrayList<>();
    if (Math.abs(series[0]) < swing(series)) {
      List<Double> turns = roots(derivative(series));
      turns.add(1.0);
      double before = -1;
      for (double turn : turns) {
        if ((value(series, before) > 0) != (value(series, turn) > 0)) {
          roots.add(root(series, before, turn));
        }
        before = turn;
      }
    }
    return roots;
  }

  /** The zero between two places, or else the one of them that comes nearer to it. */
  static double root(double[] series, double from, double to) {
    double first = value(series, from);
    double second = value(series, to);
    if (!(to - from > 1e-15) || Math.signum(first) * Math.signum(second) >= 0) {
      return Math.abs(first) <= Math.abs(second) ? from : to;
    }
    // The solver multiplies values, which could underflow.
    double size = Math.abs(first - second);
    return new BrentSolver(0, 1e-15, 0)
        .solve(MAX_TRIES * MAX_TRIES, s -> value(series, s) / size, from, to);
  }
}
