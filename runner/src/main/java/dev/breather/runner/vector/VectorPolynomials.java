package dev.breather.runner.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Horner's rule in place, rounded as a plain loop rounds it. The JIT's own vector loops leave much
 * of a short strip to scalar code. Each method takes the coefficients by power, does as many whole
 * vectors as fit, and returns the first index that is left.
 */
public final class VectorPolynomials {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  private VectorPolynomials() {}

  public static int cubic(double[] c, double[] u, int from, int to) {
    DoubleVector c0 = DoubleVector.broadcast(SPECIES, c[0]);
    DoubleVector c1 = DoubleVector.broadcast(SPECIES, c[1]);
    DoubleVector c2 = DoubleVector.broadcast(SPECIES, c[2]);
    DoubleVector c3 = DoubleVector.broadcast(SPECIES, c[3]);
    int end = from + SPECIES.loopBound(to - from);
    for (int j = from; j < end; j += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, u, j);
      c3.mul(x).add(c2).mul(x).add(c1).mul(x).add(c0).intoArray(u, j);
    }
    return end;
  }

  public static int quintic(double[] c, double[] u, int from, int to) {
    DoubleVector c0 = DoubleVector.broadcast(SPECIES, c[0]);
    DoubleVector c1 = DoubleVector.broadcast(SPECIES, c[1]);
    DoubleVector c2 = DoubleVector.broadcast(SPECIES, c[2]);
    DoubleVector c3 = DoubleVector.broadcast(SPECIES, c[3]);
    DoubleVector c4 = DoubleVector.broadcast(SPECIES, c[4]);
    DoubleVector c5 = DoubleVector.broadcast(SPECIES, c[5]);
    int end = from + SPECIES.loopBound(to - from);
    for (int j = from; j < end; j += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, u, j);
      DoubleVector upper = c5.mul(x).add(c4).mul(x).add(c3);
      upper.mul(x).add(c2).mul(x).add(c1).mul(x).add(c0).intoArray(u, j);
    }
    return end;
  }
}
