package dev.breather.api;

/**
 * The order of a splitting for any two parts A and B. It is n if the product of its exponentials
 * gives each word in A and B of a length m ≤ n the coefficient 1/m!, as exp(A + B) does.
 */
final class SplittingOrder {
  /** Beyond this, the rounding of the weights hides the conditions. */
  private static final int MAX_ORDER = 12;

  private static final double TOLERANCE = 1e-7;

  private SplittingOrder() {}

  /** That order, but no more than the limit. */
  static int general(double[] flows, double[] kicks, int limit) {
    int longest = Math.max(1, Math.min(limit, MAX_ORDER));
    // A word's index is a 1 and then a bit for each letter, which is 0 for the part that goes
    // first.
    double[] series = new double[2 << longest];
    series[1] = 1;
    double[][] parts =
        flows.length > kicks.length ? new double[][] {flows, kicks} : new double[][] {kicks, flows};
    for (int i = 0; i < flows.length + kicks.length; i++) {
      multiply(series, i % 2, parts[i % 2][i / 2]);
    }
    for (int word = 4; word < series.length; word++) {
      int length = 31 - Integer.numberOfLeadingZeros(word);
      if (!(Math.abs(series[word] * Phi.factorial(length) - 1) <= TOLERANCE)) {
        return length - 1;
      }
    }
    return longest;
  }

  /** Multiplies by exp(weight · letter) from the right. */
  private static void multiply(double[] series, int letter, double weight) {
    for (int word = series.length - 1; word > 1; word--) {
      double term = 1;
      int power = 0;
      for (int rest = word; rest > 1 && rest % 2 == letter; rest /= 2) {
        power++;
        term *= weight / power;
        series[word] += term * series[rest / 2];
      }
    }
  }
}
