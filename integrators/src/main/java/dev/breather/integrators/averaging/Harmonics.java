package dev.breather.integrators.averaging;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A complex number for each oscillator in each of some rows: the phases θ, or the harmonics
 * exp(imθ).
 */
final class Harmonics {
  final double[][] real;
  final double[][] imaginary;

  Harmonics(int rows, int size) {
    real = new double[rows][size];
    imaginary = new double[rows][size];
  }

  int rows() {
    return real.length;
  }

  /** The m of a row, from 1 − rows/2 to rows/2. */
  int harmonic(int row) {
    return row <= rows() / 2 ? row : row - rows();
  }

  void set(Harmonics other) {
    for (int row = 0; row < rows(); row++) {
      set(row, other, row);
    }
  }

  void set(int row, Harmonics other, int from) {
    System.arraycopy(other.real[from], 0, real[row], 0, real[row].length);
    System.arraycopy(other.imaginary[from], 0, imaginary[row], 0, real[row].length);
  }

  void clear(int row) {
    Arrays.fill(real[row], 0);
    Arrays.fill(imaginary[row], 0);
  }

  /** Adds (a + ib) times another row. */
  void add(int row, double a, double b, Harmonics other, int from) {
    combine(real[row], a, other.real[from], -b, other.imaginary[from]);
    combine(imaginary[row], a, other.imaginary[from], b, other.real[from]);
  }

  private static void combine(double[] sum, double a, double[] x, double b, double[] y) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += a * x[k] + b * y[k];
    }
  }

  /** Adds the product of two others, entry by entry. */
  void addProduct(int row, Harmonics first, Harmonics second) {
    addProducts(
        real[row],
        first.real[row],
        second.real[row],
        -1,
        first.imaginary[row],
        second.imaginary[row]);
    addProducts(
        imaginary[row],
        first.real[row],
        second.imaginary[row],
        1,
        first.imaginary[row],
        second.real[row]);
  }

  private static void addProducts(
      double[] sum, double[] a, double[] x, double sign, double[] b, double[] y) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += a[k] * x[k] + sign * b[k] * y[k];
    }
  }

  Stream<double[]> arrays() {
    return Stream.concat(Arrays.stream(real), Arrays.stream(imaginary));
  }
}
