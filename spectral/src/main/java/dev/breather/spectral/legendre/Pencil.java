package dev.breather.spectral.legendre;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The eigenproblem K x = λ M x for symmetric tridiagonal matrices, of which M is positive definite.
 * Bisection finds each eigenvalue to its own precision. A dense solver errs by a rounding of the
 * largest one, and takes a time that grows like the cube of the size.
 */
final class Pencil {
  private static final double TINY = 1e-60;
  private static final int ITERATIONS = 3;

  /** Only two modes, one at each wall, can have nearly the same eigenvalue. */
  private static final int NEIGHBOURS = 2;

  private final int size;
  private final double[] stiffness;
  private final double[] mass;

  /** Entry i joins i − 1 and i. The first and the last are 0. */
  private final double[] stiffnessBeside;

  private final double[] massBeside;

  Pencil(int size, Matrix.Entries k, Matrix.Entries m) {
    this.size = size;
    stiffness = IntStream.range(0, size).mapToDouble(i -> k.at(i, i)).toArray();
    mass = IntStream.range(0, size).mapToDouble(i -> m.at(i, i)).toArray();
    stiffnessBeside = new double[size + 1];
    massBeside = new double[size + 1];
    for (int i = 1; i < size; i++) {
      stiffnessBeside[i] = k.at(i - 1, i);
      massBeside[i] = m.at(i - 1, i);
    }
  }

  /** By inverse iteration, from the lowest eigenvalue up. */
  double[][] eigenvectors() {
    double[][] vectors = new double[size][];
    Random random = new Random(1);
    for (int k = 0; k < size; k++) {
      double eigenvalue = eigenvalue(k);
      double[] x = random.doubles(size, -1, 1).toArray();
      for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        x = solve(eigenvalue, timesMass(x));
        for (int other = Math.max(0, k - NEIGHBOURS); other < k; other++) {
          addMultiple(x, -dot(timesMass(x), vectors[other]), vectors[other]);
        }
        divide(x, Math.sqrt(dot(x, timesMass(x))));
      }
      vectors[k] = x;
    }
    return vectors;
  }

  private double eigenvalue(int index) {
    double low = -1;
    double high = 1;
    while (countBelow(low) > index) {
      low *= 16;
    }
    while (countBelow(high) <= index) {
      high *= 16;
    }
    double middle = (low + high) / 2;
    while (low < middle && middle < high && high - low > TINY) {
      if (countBelow(middle) > index) {
        high = middle;
      } else {
        low = middle;
      }
      middle = (low + high) / 2;
    }
    return middle;
  }

  /** By Sylvester's law, the number of negative pivots of K − shift·M. */
  private int countBelow(double shift) {
    int count = 0;
    double pivot = 1;
    for (int i = 0; i < size; i++) {
      double beside = beside(i, shift);
      pivot = nonZero(diagonal(i, shift) - beside * beside / pivot);
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }

  private double diagonal(int i, double shift) {
    return stiffness[i] - shift * mass[i];
  }

  private double beside(int i, double shift) {
    return stiffnessBeside[i] - shift * massBeside[i];
  }

  private static double nonZero(double pivot) {
    return pivot == 0 ? TINY : pivot;
  }

  /** Solves (K − shift·M) x = b, with row exchanges. A row is three entries and its right side. */
  private double[] solve(double shift, double[] b) {
    double[][] upper = new double[size][];
    double[] row = {diagonal(0, shift), beside(1, shift), 0, b[0]};
    for (int i = 1; i < size; i++) {
      double[] next = {beside(i, shift), diagonal(i, shift), beside(i + 1, shift), b[i]};
      boolean exchange = Math.abs(next[0]) > Math.abs(row[0]);
      double[] pivot = exchange ? next : row;
      double[] rest = exchange ? row : next;
      addMultiple(rest, -rest[0] / nonZero(pivot[0]), pivot);
      upper[i - 1] = pivot;
      row = new double[] {rest[1], rest[2], 0, rest[3]};
    }
    // A pivot of exactly 0 would hide the second of two modes with one eigenvalue.
    double least = Math.max(TINY, Math.ulp(shift * mass[size - 1]));
    row[0] = row[0] == 0 ? least : row[0];
    upper[size - 1] = row;
    double[] x = new double[size + 2];
    for (int i = size - 1; i >= 0; i--) {
      x[i] = (upper[i][3] - upper[i][1] * x[i + 1] - upper[i][2] * x[i + 2]) / nonZero(upper[i][0]);
    }
    return Arrays.copyOf(x, size);
  }

  private double[] timesMass(double[] x) {
    double[] product = new double[size];
    for (int i = 0; i < size; i++) {
      product[i] =
          mass[i] * x[i]
              + (i > 0 ? massBeside[i] * x[i - 1] : 0)
              + (i + 1 < size ? massBeside[i + 1] * x[i + 1] : 0);
    }
    return product;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void addMultiple(double[] target, double factor, double[] other) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * other[i];
    }
  }

  static void divide(double[] target, double divisor) {
    for (int i = 0; i < target.length; i++) {
      target[i] /= divisor;
    }
  }
}
