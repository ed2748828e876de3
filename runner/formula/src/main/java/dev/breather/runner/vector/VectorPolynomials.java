package dev.breather.runner.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;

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
    DoubleVector c0 = broadcast(SPECIES, c[0]);
    DoubleVector c1 = broadcast(SPECIES, c[1]);
    DoubleVector c2 = broadcast(SPECIES, c[2]);
    DoubleVector c3 = broadcast(SPECIES, c[3]);
    int end = from + SPECIES.loopBound(to - from);
    for (int j = from; j < end; j += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, u, j);
      c3.mul(x).add(c2).mul(x).add(c1).mul(x).add(c0).intoArray(u, j);
    }
    return end;
  }

  public static int quintic(double[] c, double[] u, int from, int to) {
    DoubleVector c0 = broadcast(SPECIES, c[0]);
    DoubleVector c1 = broadcast(SPECIES, c[1]);
    DoubleVector c2 = broadcast(SPECIES, c[2]);
    DoubleVector c3 = broadcast(SPECIES, c[3]);
    DoubleVector c4 = broadcast(SPECIES, c[4]);
    DoubleVector c5 = broadcast(SPECIES, c[5]);
    int end = from + SPECIES.loopBound(to - from);
    for (int j = from; j < end; j += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, u, j);
      DoubleVector upper = c5.mul(x).add(c4).mul(x).add(c3);
      upper.mul(x).add(c2).mul(x).add(c1).mul(x).add(c0).intoArray(u, j);
    }
    return end;
  }

  /** Two cubics in u and v, each with the coefficients of 1, v, v², v³, u, uv, uv², u², u²v, u³. */
  public static int pair(double[] c, double[] u, double[] v, int from, int to) {
    int end = from + SPECIES.loopBound(to - from);
    for (int j = from; j < end; j += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, u, j);
      DoubleVector y = DoubleVector.fromArray(SPECIES, v, j);
      DoubleVector free = broadcast(SPECIES, c[3]).mul(y).add(broadcast(SPECIES, c[2])).mul(y);
      free = free.add(broadcast(SPECIES, c[1])).mul(y).add(broadcast(SPECIES, c[0]));
      DoubleVector linear = broadcast(SPECIES, c[6]).mul(y).add(broadcast(SPECIES, c[5])).mul(y);
      linear = linear.add(broadcast(SPECIES, c[4]));
      DoubleVector upper = broadcast(SPECIES, c[8]).mul(y).add(broadcast(SPECIES, c[7]));
      broadcast(SPECIES, c[9])
          .mul(x)
          .add(upper)
          .mul(x)
          .add(linear)
          .mul(x)
          .add(free)
          .intoArray(u, j);
      free = broadcast(SPECIES, c[13]).mul(y).add(broadcast(SPECIES, c[12])).mul(y);
      free = free.add(broadcast(SPECIES, c[11])).mul(y).add(broadcast(SPECIES, c[10]));
      linear = broadcast(SPECIES, c[16]).mul(y).add(broadcast(SPECIES, c[15])).mul(y);
      linear = linear.add(broadcast(SPECIES, c[14]));
      upper = broadcast(SPECIES, c[18]).mul(y).add(broadcast(SPECIES, c[17]));
      broadcast(SPECIES, c[19])
          .mul(x)
          .add(upper)
          .mul(x)
          .add(linear)
          .mul(x)
          .add(free)
          .intoArray(v, j);
    }
    return end;
  }
}
