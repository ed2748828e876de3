package dev.breather.runner.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The loop of the damped flow on the Vector API, for a whole number of vectors. */
public final class VectorMatrices {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  private VectorMatrices() {}

  /** Kicks p, and adds a matrix times (q, p) to (q, p). Its four entries are given row by row. */
  public static void move(
      double[] q, double[] p, double weight, double[] g, double[][] entries, int from, int to) {
    double[] qq = entries[0];
    double[] qp = entries[1];
    double[] pq = entries[2];
    double[] pp = entries[3];
    DoubleVector kick = DoubleVector.broadcast(SPECIES, weight);
    for (int k = from; k < to; k += VectorShears.LANES) {
      DoubleVector position = DoubleVector.fromArray(SPECIES, q, k);
      DoubleVector kicked =
          DoubleVector.fromArray(SPECIES, g, k).fma(kick, DoubleVector.fromArray(SPECIES, p, k));
      DoubleVector.fromArray(SPECIES, qq, k)
          .fma(position, DoubleVector.fromArray(SPECIES, qp, k).mul(kicked))
          .add(position)
          .intoArray(q, k);
      DoubleVector.fromArray(SPECIES, pq, k)
          .fma(position, DoubleVector.fromArray(SPECIES, pp, k).mul(kicked))
          .add(kicked)
          .intoArray(p, k);
    }
  }
}
