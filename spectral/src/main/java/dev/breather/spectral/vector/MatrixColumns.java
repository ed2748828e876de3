package dev.breather.spectral.vector;

import static dev.breather.spectral.vector.Butterflies.LANES;
import static dev.breather.spectral.vector.Butterflies.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The product of a few columns of a dense matrix with a vector. The sums run in the plain loop's
 * order. They stay in memory, since Java 17 puts a vector that outlives a loop on the heap.
 */
public final class MatrixColumns {
  /** The columns of a panel. */
  public static final int COLUMNS = 4;

  /** A panel is a series of tiles. Each holds this many rows of one column after another. */
  public static final int ROWS = 8;

  private MatrixColumns() {}

  /** Adds a, b, c and d times the columns to {@code out}, from {@code to} on. */
  public static void accumulate(
      double[] panel, double a, double b, double c, double d, double[] out, int to) {
    DoubleVector first = DoubleVector.broadcast(SPECIES, a);
    DoubleVector second = DoubleVector.broadcast(SPECIES, b);
    DoubleVector third = DoubleVector.broadcast(SPECIES, c);
    DoubleVector fourth = DoubleVector.broadcast(SPECIES, d);
    for (int row = 0; row < panel.length / COLUMNS; row += LANES) {
      int at = LANES == ROWS ? row * COLUMNS : (row & -ROWS) * COLUMNS + (row & (ROWS - 1));
      DoubleVector.fromArray(SPECIES, out, to + row)
          .add(DoubleVector.fromArray(SPECIES, panel, at).mul(first))
          .add(DoubleVector.fromArray(SPECIES, panel, at + ROWS).mul(second))
          .add(DoubleVector.fromArray(SPECIES, panel, at + 2 * ROWS).mul(third))
          .add(DoubleVector.fromArray(SPECIES, panel, at + 3 * ROWS).mul(fourth))
          .intoArray(out, to + row);
    }
  }
}
