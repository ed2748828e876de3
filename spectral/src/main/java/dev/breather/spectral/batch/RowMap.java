package dev.breather.spectral.batch;

/**
 * The steps of a kernel in {@link Rows}: for each, the rows that it reads and writes, and a
 * symmetric 2 × 2 matrix.
 */
final class RowMap {
  final int[] rows;
  final double[] matrices;
  private int filled;

  RowMap(int steps, int rowsOfStep) {
    rows = new int[steps * rowsOfStep];
    matrices = new double[3 * steps];
  }

  void add(Symmetric matrix, double scale, int... rowsOfStep) {
    System.arraycopy(rowsOfStep, 0, rows, filled * rowsOfStep.length, rowsOfStep.length);
    matrices[3 * filled] = scale * matrix.first();
    matrices[3 * filled + 1] = scale * matrix.mixed();
    matrices[3 * filled + 2] = scale * matrix.second();
    filled++;
  }
}
