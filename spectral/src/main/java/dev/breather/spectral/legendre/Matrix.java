package dev.breather.spectral.legendre;

import dev.breather.spectral.plain.LineOperation;
import dev.breather.spectral.vector.MatrixColumns;
import dev.breather.spectral.vector.SpectralVectors;
import java.util.Arrays;

/** A dense matrix, stored for fast products. They have the same bits with and without vectors. */
final class Matrix {
  /** A matrix given by a formula. */
  interface Entries {
    double at(int row, int column);
  }

  /** A product may write this many entries past its last row. */
  static final int OVERHANG = MatrixColumns.ROWS;

  private static final boolean VECTORS = SpectralVectors.isUsable();

  private final int paddedRows;
  private final int columns;
  private final double[][] panels;

  Matrix(int rows, int columns, Entries entries) {
    this.columns = columns;
    paddedRows = (rows + MatrixColumns.ROWS - 1) / MatrixColumns.ROWS * MatrixColumns.ROWS;
    panels =
        new double[(columns + MatrixColumns.COLUMNS - 1) / MatrixColumns.COLUMNS]
            [paddedRows * MatrixColumns.COLUMNS];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        panels[column / MatrixColumns.COLUMNS][
                place(row) + column % MatrixColumns.COLUMNS * MatrixColumns.ROWS] =
            entries.at(row, column);
      }
    }
  }

  /** Where a panel holds this row of its first column. */
  private static int place(int row) {
    return (row & -MatrixColumns.ROWS) * MatrixColumns.COLUMNS + (row & (MatrixColumns.ROWS - 1));
  }

  /** Multiplies the vector that starts at {@code from} into the one that starts at {@code to}. */
  void multiply(double[] x, int from, double[] out, int to) {
    multiply(x, from, out, to, VECTORS);
  }

  void multiply(double[] x, int from, double[] out, int to, boolean vectors) {
    Arrays.fill(out, to, to + paddedRows, 0);
    for (int j = 0; j < columns; j += MatrixColumns.COLUMNS) {
      double[] panel = panels[j / MatrixColumns.COLUMNS];
      double a = x[from + j];
      double b = j + 1 < columns ? x[from + j + 1] : 0;
      double c = j + 2 < columns ? x[from + j + 2] : 0;
      double d = j + 3 < columns ? x[from + j + 3] : 0;
      if (vectors) {
        MatrixColumns.accumulate(panel, a, b, c, d, out, to);
        continue;
      }
      for (int row = 0; row < paddedRows; row++) {
        int at = place(row);
        out[to + row] =
            out[to + row]
                + panel[at] * a
                + panel[at + MatrixColumns.ROWS] * b
                + panel[at + 2 * MatrixColumns.ROWS] * c
                + panel[at + 3 * MatrixColumns.ROWS] * d;
      }
    }
  }

  /** The product as an operation for one thread, on results of this length. */
  LineOperation operation(int rows) {
    double[] product = new double[rows + OVERHANG];
    return (line, result) -> {
      multiply(line, 0, product, 0);
      System.arraycopy(product, 0, result, 0, rows);
    };
  }
}
