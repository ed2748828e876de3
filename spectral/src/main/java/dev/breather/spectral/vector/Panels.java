package dev.breather.spectral.vector;

import static dev.breather.spectral.vector.Butterflies.LANES;
import static dev.breather.spectral.vector.Butterflies.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The product of a vector and a panel of a dense matrix. Its sums run in the plain loop's order.
 */
public final class Panels {
  /** The outputs of one panel: four of the widest vectors. */
  public static final int WIDTH = 32;

  private Panels() {}

  /** out[to + i] = Σ_j panel[j·WIDTH + i] · x[from + j]. */
  public static void multiply(double[] panel, double[] x, int from, double[] out, int to) {
    for (int column = 0; column < WIDTH; column += 4 * LANES) {
      fourVectors(panel, column, x, from, out, to + column);
    }
  }

  private static void fourVectors(
      double[] panel, int column, double[] x, int from, double[] out, int to) {
    DoubleVector a = DoubleVector.zero(SPECIES);
    DoubleVector b = a;
    DoubleVector c = a;
    DoubleVector d = a;
    int count = panel.length / WIDTH;
    for (int j = 0; j < count; j++) {
      int at = j * WIDTH + column;
      DoubleVector factor = DoubleVector.broadcast(SPECIES, x[from + j]);
      a = a.add(DoubleVector.fromArray(SPECIES, panel, at).mul(factor));
      b = b.add(DoubleVector.fromArray(SPECIES, panel, at + LANES).mul(factor));
      c = c.add(DoubleVector.fromArray(SPECIES, panel, at + 2 * LANES).mul(factor));
      d = d.add(DoubleVector.fromArray(SPECIES, panel, at + 3 * LANES).mul(factor));
    }
    a.intoArray(out, to);
    b.intoArray(out, to + LANES);
    c.intoArray(out, to + 2 * LANES);
    d.intoArray(out, to + 3 * LANES);
  }
}
