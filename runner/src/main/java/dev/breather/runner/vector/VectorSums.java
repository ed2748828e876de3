package dev.breather.runner.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Sums of arrays. The JIT's own vector loops leave much of a short array to scalar code. */
public final class VectorSums {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  private VectorSums() {}

  /**
   * Adds factor·values[j] to target[j], rounded as a plain loop rounds it, for as many whole
   * vectors as fit.
   *
   * @return the first index that is left
   */
  public static int add(double factor, double[] values, double[] target, int from, int to) {
    DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
    int end = from + SPECIES.loopBound(to - from);
    for (int j = from; j < end; j += SPECIES.length()) {
      DoubleVector.fromArray(SPECIES, values, j)
          .mul(scale)
          .add(DoubleVector.fromArray(SPECIES, target, j))
          .intoArray(target, j);
    }
    return end;
  }
}
