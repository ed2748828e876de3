package dev.breather.spectral.legendre;

import dev.breather.spectral.plain.LineOperation;
import dev.breather.spectral.vector.Panels;
import dev.breather.spectral.vector.VectorModule;

/** A dense matrix, stored for fast products. They have the same bits with and without vectors. */
final class Matrix {
  /** A matrix given by a formula. */
  interface Entries {
    double at(int row, int column);
  }

  /** A product may write this many entries past its last row. */
  static final int OVERHANG = Panels.WIDTH;

  private static final boolean VECTORS = VectorModule.isUsable();

  private final double[][] panels;

  Matrix(int rows, int columns, Entries entries) {
    panels = new double[(rows + Panels.WIDTH - 1) / Panels.WIDTH][columns * Panels.WIDTH];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        panels[row / Panels.WIDTH][column * Panels.WIDTH + row % Panels.WIDTH] =
            entries.at(row, column);
      }
    }
  }

  /** Multiplies the vector that starts at {@code from} into the one that starts at {@code to}. */
  void multiply(double[] x, int from, double[] out, int to) {
    if (!VECTORS) {
      multiplyPlainly(x, from, out, to);
      return;
    }
    for (int i = 0; i < panels.length; i++) {
      Panels.multiply(panels[i], x, from, out, to + i * Panels.WIDTH);
    }
  }

  void multiplyPlainly(double[] x, int from, double[] out, int to) {
    for (int row = 0; row < panels.length * Panels.WIDTH; row += 4) {
      double[] panel = panels[row / Panels.WIDTH];
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int j = 0; j < panel.length / Panels.WIDTH; j++) {
        int at = j * Panels.WIDTH + row % Panels.WIDTH;
        double factor = x[from + j];
        a += panel[at] * factor;
        b += panel[at + 1] * factor;
        c += panel[at + 2] * factor;
        d += panel[at + 3] * factor;
      }
      out[to + row] = a;
      out[to + row + 1] = b;
      out[to + row + 2] = c;
      out[to + row + 3] = d;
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
