package dev.breather.spectral.shaped;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A transform by matrices, for modes that have no fast one. The matrices of a kind and a size are
 * made once, and shared.
 *
 * @param toValues a row for each mode, with its values at the points
 * @param toCoefficients a row for each point
 * @param weights the mean square of each mode
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record DenseModes(double[][] toValues, double[][] toCoefficients, double[] weights) {
  /**
   * Modes that are only nearly orthogonal on the points are so to rounding, for all that a grid
   * resolves, beyond this many.
   */
  private static final int MAX_POLISHED = 400;

  private static final Map<Object, SoftReference<DenseModes>> KEPT = new ConcurrentHashMap<>();

  interface Mode {
    double at(int mode, int point);
  }

  static DenseModes of(Object key, double[] shares, Mode mode, boolean isOrthogonal) {
    SoftReference<DenseModes> kept = KEPT.get(key);
    DenseModes modes = kept == null ? null : kept.get();
    if (modes == null) {
      modes = make(shares, mode, isOrthogonal);
      KEPT.put(key, new SoftReference<>(modes));
    }
    return modes;
  }

  private static DenseModes make(double[] shares, Mode mode, boolean isOrthogonal) {
    int n = shares.length;
    double[][] values = new double[n][n];
    double[][] back = new double[n][n];
    double[] weights = new double[n];
    for (int k = 0; k < n; k++) {
      for (int j = 0; j < n; j++) {
        values[k][j] = mode.at(k, j);
        weights[k] += shares[j] * values[k][j] * values[k][j];
      }
      for (int j = 0; j < n; j++) {
        back[j][k] = shares[j] * values[k][j] / weights[k];
      }
    }
    // Newton's iteration for the inverse, B ← 2B − BVB, squares its error.
    double[] through = new double[n];
    for (int round = isOrthogonal || n > MAX_POLISHED ? 0 : n < 64 ? 3 : 1; round > 0; round--) {
      double[][] better = new double[n][n];
      for (int j = 0; j < n; j++) {
        combine(values, back[j], through);
        combine(back, through, better[j]);
        for (int k = 0; k < n; k++) {
          better[j][k] = 2 * back[j][k] - better[j][k];
        }
      }
      back = better;
    }
    return new DenseModes(values, back, weights);
  }

  /** Writes the sum of the rows, each times its factor. */
  static void combine(double[][] rows, double[] factors, double[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < rows.length; i++) {
      addMultiple(factors[i], rows[i], out);
    }
  }

  private static void addMultiple(double factor, double[] row, double[] out) {
    for (int j = 0; j < row.length; j++) {
      out[j] += factor * row[j];
    }
  }

  static void replace(double[][] rows, double[] data, double[] buffer) {
    combine(rows, data, buffer);
    System.arraycopy(buffer, 0, data, 0, buffer.length);
  }
}
