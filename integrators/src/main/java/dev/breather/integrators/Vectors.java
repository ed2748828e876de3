package dev.breather.integrators;

/** Arithmetic on whole arrays. */
final class Vectors {
  private Vectors() {}

  static void add(double[] sum, double factor, double[] term) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * term[k];
    }
  }
}
