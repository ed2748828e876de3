package dev.breather.spectral.batch;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The shape of a {@link Panel}. Each of its rows is a vector of real parts and a vector of
 * imaginary parts.
 */
final class Lanes {
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();
  static final int WIDTH = 2 * LANES;

  /**
   * A mask that keeps every place in a panel. It shows the JIT that adding LANES cannot overflow,
   * so both vectors of a row share one address register.
   */
  static final int PLACES = (1 << 30) - 1;

  private Lanes() {}

  /** Exchanges each lane with the one whose number differs in the bits of the distance. */
  static VectorShuffle<Double> swap(int distance) {
    int[] sources = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      sources[lane] = (lane ^ distance) % LANES;
    }
    return VectorShuffle.fromArray(SPECIES, sources, 0);
  }
}
