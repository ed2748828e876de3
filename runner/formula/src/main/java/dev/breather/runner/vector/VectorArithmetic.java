package dev.breather.runner.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The commonest loops of formulas, rounded as the plain ones are. Each does as many whole vectors
 * as fit, and returns the first index that is left.
 */
public final class VectorArithmetic {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  private VectorArithmetic() {}

  /** a·x + b·y. */
  public static int sum(double a, double[] x, double b, double[] y, double[] out, int count) {
    DoubleVector first = DoubleVector.broadcast(SPECIES, a);
    DoubleVector second = DoubleVector.broadcast(SPECIES, b);
    int end = SPECIES.loopBound(count);
    for (int j = 0; j < end; j += SPECIES.length()) {
      DoubleVector.fromArray(SPECIES, x, j)
          .mul(first)
          .add(DoubleVector.fromArray(SPECIES, y, j).mul(second))
          .intoArray(out, j);
    }
    return end;
  }

  /** (a·x)(b·y). */
  public static int product(double a, double[] x, double b, double[] y, double[] out, int count) {
    DoubleVector first = DoubleVector.broadcast(SPECIES, a);
    DoubleVector second = DoubleVector.broadcast(SPECIES, b);
    int end = SPECIES.loopBound(count);
    for (int j = 0; j < end; j += SPECIES.length()) {
      DoubleVector.fromArray(SPECIES, x, j)
          .mul(first)
          .mul(DoubleVector.fromArray(SPECIES, y, j).mul(second))
          .intoArray(out, j);
    }
    return end;
  }

  /** a·x + b. */
  public static int shifted(double a, double[] x, double b, double[] out, int count) {
    DoubleVector first = DoubleVector.broadcast(SPECIES, a);
    DoubleVector second = DoubleVector.broadcast(SPECIES, b);
    int end = SPECIES.loopBound(count);
    for (int j = 0; j < end; j += SPECIES.length()) {
      DoubleVector.fromArray(SPECIES, x, j).mul(first).add(second).intoArray(out, j);
    }
    return end;
  }
}
