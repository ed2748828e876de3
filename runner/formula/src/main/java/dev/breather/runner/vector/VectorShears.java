package dev.breather.runner.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loop of {@link ShearFlow} on the Vector API, for a whole number of vectors. It stands twice
 * because a branch that is first taken late is compiled without a profile, and is then slow.
 */
public final class VectorShears {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  public static final int LANES = SPECIES.length();

  private VectorShears() {}

  public static void shear(
      double[] q, double[] p, double weight, double[] g, double[] a, double[] b, int from, int to) {
    DoubleVector kick = DoubleVector.broadcast(SPECIES, weight);
    for (int k = from; k < to; k += LANES) {
      DoubleVector slope = DoubleVector.fromArray(SPECIES, a, k);
      DoubleVector kicked =
          DoubleVector.fromArray(SPECIES, g, k).fma(kick, DoubleVector.fromArray(SPECIES, p, k));
      DoubleVector halfway = slope.fma(kicked, DoubleVector.fromArray(SPECIES, q, k));
      DoubleVector velocity = DoubleVector.fromArray(SPECIES, b, k).fma(halfway, kicked);
      slope.fma(velocity, halfway).intoArray(q, k);
      velocity.intoArray(p, k);
    }
  }

  public static void shearAndFlip(
      double[] q,
      double[] p,
      double weight,
      double[] g,
      double[] a,
      double[] b,
      boolean[] halfTurns,
      int from,
      int to) {
    DoubleVector kick = DoubleVector.broadcast(SPECIES, weight);
    DoubleVector plus = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector minus = DoubleVector.broadcast(SPECIES, -1.0);
    for (int k = from; k < to; k += LANES) {
      DoubleVector sign = plus.blend(minus, VectorMask.fromArray(SPECIES, halfTurns, k));
      DoubleVector slope = DoubleVector.fromArray(SPECIES, a, k);
      DoubleVector kicked =
          DoubleVector.fromArray(SPECIES, g, k).fma(kick, DoubleVector.fromArray(SPECIES, p, k));
      DoubleVector halfway = slope.fma(kicked, DoubleVector.fromArray(SPECIES, q, k));
      DoubleVector velocity = DoubleVector.fromArray(SPECIES, b, k).fma(halfway, kicked);
      slope.fma(velocity, halfway).mul(sign).intoArray(q, k);
      velocity.mul(sign).intoArray(p, k);
    }
  }
}
