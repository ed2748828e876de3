package dev.breather.spectral.batch;

/** The steps of a kernel in {@link Rows}. Each has four places and a matrix, at the same index. */
final class RowMap {
  final int[] rows;
  final double[] matrices;
  private int filled;

  RowMap(int steps) {
    rows = new int[4 * steps];
    matrices = new double[4 * steps];
  }

  void add(Symmetric matrix, double scale, int... places) {
    System.arraycopy(places, 0, rows, filled, 4);
    matrices[filled] = scale * matrix.first();
    matrices[filled + 1] = scale * matrix.mixed();
    matrices[filled + 2] = scale * matrix.second();
    filled += 4;
  }
}
