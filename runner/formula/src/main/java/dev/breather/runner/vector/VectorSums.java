package dev.breather.runner.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Sums of arrays. The JIT's own vector loops leave much of a short array to scalar code. */
public final class VectorSums {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  private VectorSums() {}

  /**
   * Sets target[j] to base[j] + factor·values[j], rounded as a plain loop rounds it, for as many
   * whole vectors as fit.
   *
   * @return the first index that is left
   */
  public static int add(
      double[] base, double factor, double[] values, double[] target, int from, int to) {
    DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
    int end = from + SPECIES.loopBound(to - from);
    for (int j = from; j < end; j += SPECIES.length()) {
      DoubleVector.fromArray(SPECIES, values, j)
          .mul(scale)
          .add(DoubleVector.fromArray(SPECIES, base, j))
          .intoArray(target, j);
    }
    return end;
  }

  /**
   * Sums weights[j]·values[offset + j] lane by lane, for as many pairs of vectors as fit. The
   * caller adds the lanes, since reduceLanes may change its order when it is compiled.
   *
   * @return the first index that is left
   */
  public static int dot(double[] weights, double[] values, int offset, double[] lanes) {
    int width = SPECIES.length();
    int end = weights.length - weights.length % (2 * width);
    DoubleVector first = DoubleVector.zero(SPECIES);
    DoubleVector second = DoubleVector.zero(SPECIES);
    for (int j = 0; j < end; j += 2 * width) {
      first =
          DoubleVector.fromArray(SPECIES, weights, j)
              .fma(DoubleVector.fromArray(SPECIES, values, offset + j), first);
      second =
          DoubleVector.fromArray(SPECIES, weights, j + width)
              .fma(DoubleVector.fromArray(SPECIES, values, offset + j + width), second);
    }
    first.add(second).intoArray(lanes, 0);
    return end;
  }
}
