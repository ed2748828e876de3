package dev.breather.runner.vector;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Sines and cosines of whole arrays, for formulas. */
public final class VectorSine {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final double LARGEST = 1e9;

  /** Adding and subtracting this rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  /** π − Math.PI. */
  private static final double PI_LOW = 1.2246467991473532e-16;

  /** The Taylor coefficients of r³, r⁵, … r²¹, enough for |r| ≤ π/2. */
  private static final double[] TAYLOR =
      IntStream.rangeClosed(1, 10)
          .mapToDouble(
              k ->
                  IntStream.rangeClosed(2, 2 * k + 1)
                      .asDoubleStream()
                      .reduce(k % 2 == 0 ? 1 : -1, (a, b) -> a / b))
          .toArray();

  private VectorSine() {}

  /**
   * out = sin(factor·x + phase·π), for a phase of 0 or ½. Stops before the first vector that is too
   * large or is not whole, and returns that index.
   */
  public static int apply(double[] x, double factor, double phase, double[] out, int count) {
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    DoubleVector shift = DoubleVector.broadcast(SPECIES, phase);
    int j = 0;
    for (; j <= count - LANES; j += LANES) {
      DoubleVector angle =
          DoubleVector.fromArray(SPECIES, x, j).mul(DoubleVector.broadcast(SPECIES, factor));
      if (angle
          .abs()
          .compare(VectorOperators.GT, DoubleVector.broadcast(SPECIES, LARGEST))
          .anyTrue()) {
        break;
      }
      // sin(r + kπ) = (−1)ᵏ sin r, and k − 2·round(k/2) is 0 or ±1.
      DoubleVector k =
          angle.fma(DoubleVector.broadcast(SPECIES, 1 / Math.PI), shift).add(rounder).sub(rounder);
      DoubleVector odd =
          k.fma(DoubleVector.broadcast(SPECIES, 0.5), rounder)
              .sub(rounder)
              .fma(DoubleVector.broadcast(SPECIES, -2.0), k)
              .abs();
      DoubleVector back = shift.sub(k);
      DoubleVector r =
          back.fma(
                  DoubleVector.broadcast(SPECIES, PI_LOW),
                  back.fma(DoubleVector.broadcast(SPECIES, Math.PI), angle))
              .mul(
                  odd.fma(
                      DoubleVector.broadcast(SPECIES, -2.0), DoubleVector.broadcast(SPECIES, 1.0)));
      DoubleVector s = r.mul(r);
      s.fma(DoubleVector.broadcast(SPECIES, TAYLOR[9]), DoubleVector.broadcast(SPECIES, TAYLOR[8]))
          .fma(s, DoubleVector.broadcast(SPECIES, TAYLOR[7]))
          .fma(s, DoubleVector.broadcast(SPECIES, TAYLOR[6]))
          .fma(s, DoubleVector.broadcast(SPECIES, TAYLOR[5]))
          .fma(s, DoubleVector.broadcast(SPECIES, TAYLOR[4]))
          .fma(s, DoubleVector.broadcast(SPECIES, TAYLOR[3]))
          .fma(s, DoubleVector.broadcast(SPECIES, TAYLOR[2]))
          .fma(s, DoubleVector.broadcast(SPECIES, TAYLOR[1]))
          .fma(s, DoubleVector.broadcast(SPECIES, TAYLOR[0]))
          .fma(r.mul(s), r)
          .intoArray(out, j);
    }
    return j;
  }
}
