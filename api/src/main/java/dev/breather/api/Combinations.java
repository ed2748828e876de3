package dev.breather.api;

/**
 * Sums Σⱼ gains[j][k] · terms[j][k] of arrays with a gain for each mode, which is most of the work
 * in an exponential method. The terms are added in order, several in each pass over the result.
 */
public final class Combinations {
  private Combinations() {}

  /** Writes the sum of at least one term to {@code out}, which must be none of the terms. */
  public static void write(double[] out, double[][] gains, double[][] terms) {
    requireSameCount(gains, terms);
    if (gains.length == 1) {
      writeProducts(out, gains[0], terms[0]);
    } else if (gains.length == 2) {
      writeProducts(out, gains[0], terms[0], gains[1], terms[1]);
    } else {
      writeProducts(out, gains[0], terms[0], gains[1], terms[1], gains[2], terms[2]);
      addFrom(3, out, gains, terms);
    }
  }

  /** Adds the sum to {@code out}, which must be none of the terms. */
  public static void add(double[] out, double[][] gains, double[][] terms) {
    requireSameCount(gains, terms);
    addFrom(0, out, gains, terms);
  }

  private static void requireSameCount(double[][] gains, double[][] terms) {
    if (gains.length != terms.length) {
      throw new IllegalArgumentException(gains.length + " gains for " + terms.length + " terms");
    }
  }

  // Each kernel is a loop of its own, short enough for the compiler to unroll and vectorise.
  private static void addFrom(int first, double[] out, double[][] gains, double[][] terms) {
    int j = first;
    for (; j + 3 <= gains.length; j += 3) {
      addProducts(out, gains[j], terms[j], gains[j + 1], terms[j + 1], gains[j + 2], terms[j + 2]);
    }
    if (j + 2 == gains.length) {
      addProducts(out, gains[j], terms[j], gains[j + 1], terms[j + 1]);
    } else if (j < gains.length) {
      addProducts(out, gains[j], terms[j]);
    }
  }

  private static void writeProducts(double[] out, double[] a, double[] x) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a[k] * x[k];
    }
  }

  private static void writeProducts(double[] out, double[] a, double[] x, double[] b, double[] y) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a[k] * x[k] + b[k] * y[k];
    }
  }

  private static void writeProducts(
      double[] out, double[] a, double[] x, double[] b, double[] y, double[] c, double[] z) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a[k] * x[k] + b[k] * y[k] + c[k] * z[k];
    }
  }

  private static void addProducts(double[] out, double[] a, double[] x) {
    for (int k = 0; k < out.length; k++) {
      out[k] = out[k] + a[k] * x[k];
    }
  }

  private static void addProducts(double[] out, double[] a, double[] x, double[] b, double[] y) {
    for (int k = 0; k < out.length; k++) {
      out[k] = out[k] + a[k] * x[k] + b[k] * y[k];
    }
  }

  private static void addProducts(
      double[] out, double[] a, double[] x, double[] b, double[] y, double[] c, double[] z) {
    for (int k = 0; k < out.length; k++) {
      out[k] = out[k] + a[k] * x[k] + b[k] * y[k] + c[k] * z[k];
    }
  }
}
