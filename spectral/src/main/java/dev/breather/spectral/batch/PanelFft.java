package dev.breather.spectral.batch;

/**
 * The complex DFT of every lane of a panel, in place. It leaves the rows in the order of its tree.
 * The inverse DFT is the same with k and −k exchanged, so one set of kernels serves both ways.
 */
final class PanelFft {
  private final int points;
  private final int[] radices;
  private final int[] distances;
  private final double[][] roots;
  private final int[] rowOfHarmonic;

  PanelFft(int points) {
    this.points = points;
    radices = Counts.radices(points);
    distances = new int[radices.length];
    roots = new double[radices.length][];
    // A block of n rows with the harmonic h is a polynomial modulo zⁿ − exp(−2πi·hn/points).
    int[] harmonics = {0};
    for (int pass = 0; pass < radices.length; pass++) {
      int radix = radices[pass];
      int blocks = harmonics.length;
      int rows = points / blocks / radix;
      distances[pass] = rows * Lanes.WIDTH;
      roots[pass] = new double[2 * (radix - 1) * blocks];
      for (int i = 0; i < (radix - 1) * blocks; i++) {
        long part = (long) harmonics[i / (radix - 1)] * rows * (i % (radix - 1) + 1);
        roots[pass][2 * i] = Turns.cos(part, points);
        roots[pass][2 * i + 1] = -Turns.sin(part, points);
      }
      int[] children = new int[radix * blocks];
      for (int i = 0; i < children.length; i++) {
        children[i] = harmonics[i / radix] + i % radix * blocks;
      }
      harmonics = children;
    }
    rowOfHarmonic = new int[points];
    for (int row = 0; row < points; row++) {
      rowOfHarmonic[harmonics[row]] = row;
    }
  }

  /** Where {@link #run} leaves a harmonic, which may be negative. */
  int row(int harmonic) {
    return rowOfHarmonic[Math.floorMod(harmonic, points)];
  }

  void run(double[] panel) {
    for (int pass = 0; pass < radices.length; pass++) {
      Kernels.pass(radices[pass], panel, points * Lanes.WIDTH, distances[pass], roots[pass]);
    }
  }
}
