package dev.breather.models;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link SineRemainder} on the Vector API. Each method stops before the first vector that is too
 * large for it, or is not whole, and returns that index.
 */
final class VectorSineRemainder {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  /** P for r² ≤ 2, economised in the same way, good to a relative 3e-16. */
  private static final double[] SHORT = {
    0.16666666666666663,
    -0.008333333333331227,
    0.00019841269839583416,
    -2.7557318717634505e-06,
    2.5052035958532446e-08,
    -1.6053721390192844e-10,
    7.452808066794143e-13
  };

  private VectorSineRemainder() {}

  /** For (εu)² ≤ 2: g = u s P(s) with s = (εu)². */
  static int small(double[] u, int from, int to, double epsilon) {
    DoubleVector c0 = DoubleVector.broadcast(SPECIES, SHORT[0]);
    DoubleVector c1 = DoubleVector.broadcast(SPECIES, SHORT[1]);
    DoubleVector c2 = DoubleVector.broadcast(SPECIES, SHORT[2]);
    DoubleVector c3 = DoubleVector.broadcast(SPECIES, SHORT[3]);
    DoubleVector c4 = DoubleVector.broadcast(SPECIES, SHORT[4]);
    DoubleVector c5 = DoubleVector.broadcast(SPECIES, SHORT[5]);
    DoubleVector c6 = DoubleVector.broadcast(SPECIES, SHORT[6]);
    int j = from;
    for (; j <= to - LANES; j += LANES) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, u, j);
      DoubleVector x = value.mul(DoubleVector.broadcast(SPECIES, epsilon));
      DoubleVector s = x.mul(x);
      if (s.compare(VectorOperators.GT, DoubleVector.broadcast(SPECIES, 2.0)).anyTrue()) {
        break;
      }
      DoubleVector upper = s.fma(c6, c5).fma(s, c4).fma(s, c3);
      upper.fma(s, c2).fma(s, c1).fma(s, c0).mul(s.mul(value)).intoArray(u, j);
    }
    return j;
  }

  /** With the angle reduced to [−π, π]. */
  static int reduced(double[] u, int from, int to, double epsilon) {
    DoubleVector c0 = DoubleVector.broadcast(SPECIES, SineRemainder.P[0]);
    DoubleVector c1 = DoubleVector.broadcast(SPECIES, SineRemainder.P[1]);
    DoubleVector c2 = DoubleVector.broadcast(SPECIES, SineRemainder.P[2]);
    DoubleVector c3 = DoubleVector.broadcast(SPECIES, SineRemainder.P[3]);
    DoubleVector c4 = DoubleVector.broadcast(SPECIES, SineRemainder.P[4]);
    DoubleVector c5 = DoubleVector.broadcast(SPECIES, SineRemainder.P[5]);
    DoubleVector c6 = DoubleVector.broadcast(SPECIES, SineRemainder.P[6]);
    DoubleVector c7 = DoubleVector.broadcast(SPECIES, SineRemainder.P[7]);
    DoubleVector c8 = DoubleVector.broadcast(SPECIES, SineRemainder.P[8]);
    DoubleVector c9 = DoubleVector.broadcast(SPECIES, SineRemainder.P[9]);
    double inverse = 1 / epsilon;
    int j = from;
    for (; j <= to - LANES; j += LANES) {
      DoubleVector x =
          DoubleVector.fromArray(SPECIES, u, j).mul(DoubleVector.broadcast(SPECIES, epsilon));
      if (x.abs()
          .compare(
              VectorOperators.GT, DoubleVector.broadcast(SPECIES, SineRemainder.LARGEST_REDUCED))
          .anyTrue()) {
        break;
      }
      DoubleVector rounder = DoubleVector.broadcast(SPECIES, SineRemainder.ROUNDER);
      DoubleVector turns =
          x.fma(DoubleVector.broadcast(SPECIES, 0.5 / Math.PI), rounder).sub(rounder);
      DoubleVector r =
          turns.fma(
              DoubleVector.broadcast(SPECIES, -SineRemainder.TURN_LOW),
              turns.fma(DoubleVector.broadcast(SPECIES, -SineRemainder.TURN_HIGH), x));
      DoubleVector s = r.mul(r);
      DoubleVector upper = s.fma(c9, c8).fma(s, c7).fma(s, c6).fma(s, c5).fma(s, c4);
      upper
          .fma(s, c3)
          .fma(s, c2)
          .fma(s, c1)
          .fma(s, c0)
          .fma(r.mul(s), x.sub(r))
          .mul(DoubleVector.broadcast(SPECIES, inverse))
          .intoArray(u, j);
    }
    return j;
  }

  /** {@link Versine}. A call inside the loop could make the vectors objects, so it has none. */
  static int versine(double[] u, double[] v, int from, int to, double epsilon) {
    double[] p = SineRemainder.P;
    int j = from;
    for (; j <= to - LANES; j += LANES) {
      DoubleVector y =
          DoubleVector.fromArray(SPECIES, u, j).mul(DoubleVector.broadcast(SPECIES, epsilon / 2));
      if (y.abs()
          .compare(
              VectorOperators.GT,
              DoubleVector.broadcast(SPECIES, SineRemainder.LARGEST_REDUCED / 2))
          .anyTrue()) {
        break;
      }
      DoubleVector shift = DoubleVector.broadcast(SPECIES, SineRemainder.ROUNDER);
      DoubleVector halfTurns =
          y.fma(DoubleVector.broadcast(SPECIES, 1 / Math.PI), shift).sub(shift);
      DoubleVector h =
          halfTurns.fma(
              DoubleVector.broadcast(SPECIES, -SineRemainder.TURN_LOW / 2),
              halfTurns.fma(DoubleVector.broadcast(SPECIES, -SineRemainder.TURN_HIGH / 2), y));
      DoubleVector s = h.mul(h);
      DoubleVector sine =
          s.fma(DoubleVector.broadcast(SPECIES, -p[9]), DoubleVector.broadcast(SPECIES, -p[8]))
              .fma(s, DoubleVector.broadcast(SPECIES, -p[7]))
              .fma(s, DoubleVector.broadcast(SPECIES, -p[6]))
              .fma(s, DoubleVector.broadcast(SPECIES, -p[5]))
              .fma(s, DoubleVector.broadcast(SPECIES, -p[4]))
              .fma(s, DoubleVector.broadcast(SPECIES, -p[3]))
              .fma(s, DoubleVector.broadcast(SPECIES, -p[2]))
              .fma(s, DoubleVector.broadcast(SPECIES, -p[1]))
              .fma(s, DoubleVector.broadcast(SPECIES, -p[0]))
              .fma(h.mul(s), h);
      DoubleVector.fromArray(SPECIES, v, j).mul(sine.add(sine).mul(sine)).intoArray(v, j);
    }
    return j;
  }
}
