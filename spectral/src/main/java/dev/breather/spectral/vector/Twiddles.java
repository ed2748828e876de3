package dev.breather.spectral.vector;

import dev.breather.api.Grid;
import java.util.stream.IntStream;

/** The constants of the vector transform, with its scaling folded into those of the leaves. */
final class Twiddles {
  static final int PER_NODE = 6;

  /**
   * Node b holds a polynomial modulo zⁿ − r⁴. These are cos and sin of r, r² and r³, for each b.
   */
  final double[] roots;

  /** For each complex leaf, a vector of cosines and one of sines. */
  final double[] twists;

  /** The real DFT of a leaf after its one butterfly, and the transpose. */
  final double[] analysis;

  final double[] synthesis;

  Twiddles(Grid grid, int lanes) {
    int last = grid.axis(grid.dimensions() - 1).points();
    int nodes =
        Math.max(
            2,
            Math.max(
                last / lanes,
                IntStream.range(0, grid.dimensions() - 1)
                    .map(axis -> grid.axis(axis).points())
                    .max()
                    .orElse(0)));
    roots = new double[PER_NODE * nodes / 2];
    for (int i = 0; i < roots.length; i += 2) {
      int power = i % PER_NODE / 2 + 1;
      roots[i] = cos(power * turns(i / PER_NODE) / 4);
      roots[i + 1] = sin(power * turns(i / PER_NODE) / 4);
    }
    double scale = Math.sqrt(2.0 / grid.size());
    // In 1D only half of the nodes occur, so leaves go by their position.
    boolean byPosition = grid.dimensions() == 1;
    twists = new double[byPosition ? last : 2 * last];
    for (int leaf = 0; leaf < twists.length / (2 * lanes); leaf++) {
      double turns = turns(byPosition ? leaf + Integer.highestOneBit(leaf) : leaf);
      for (int j = 0; j < lanes; j++) {
        twists[2 * lanes * leaf + j] = scale * cos(turns * j / lanes);
        twists[2 * lanes * leaf + lanes + j] = scale * sin(turns * j / lanes);
      }
    }
    analysis = new double[2 * lanes * lanes];
    synthesis = new double[analysis.length];
    for (int slot = 0; slot < 2 * lanes; slot++) {
      int harmonic = harmonicOfRealLeaf(slot, lanes);
      int half = slot & lanes;
      int k = slot - half;
      boolean unpaired = harmonic % lanes == 0;
      for (int j = 0; j < lanes; j++) {
        double turns = j * harmonic / (2.0 * lanes);
        double entry =
            unpaired
                ? cos(turns) / Math.sqrt(grid.size())
                : scale * (2 * k < lanes ? cos(turns) : sin(turns));
        analysis[2 * lanes * j + slot] = entry;
        synthesis[2 * lanes * k + half + j] = entry;
      }
    }
  }

  /**
   * A real leaf has its even harmonics in one vector and its odd ones in the other: cos, then sin.
   */
  static int harmonicOfRealLeaf(int slot, int lanes) {
    return slot == lanes / 2 ? lanes : 2 * (slot % (lanes / 2)) + slot / lanes;
  }

  /** The angle of r⁴, in turns: the bits of the node's number, mirrored behind the point. */
  private static double turns(int node) {
    return Integer.toUnsignedLong(Integer.reverse(node)) * 0x1p-32;
  }

  /** sin(2π·turns), exact at the quarter turns. */
  static double sin(double turns) {
    double halves = Math.rint(2 * turns);
    return (halves % 2 == 0 ? 1 : -1) * StrictMath.sin(Math.PI * (2 * turns - halves));
  }

  static double cos(double turns) {
    return sin(turns + 0.25);
  }
}
