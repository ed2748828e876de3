package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

/**
 * The tables with which {@link Crosswise} takes a DFT across the lanes of some rows of a panel, or
 * its transpose.
 *
 * <p>Each level pairs lanes at a distance d = …, 2, 1. It forms sign·self + partner, and then turns
 * each lane by an angle. After the last level, a matrix makes two coefficients of each lane.
 */
final class LaneMap {
  // The places of a level's vectors among the constants, from LEVEL·log₂ d on.
  static final int SIGN = 0;
  static final int COS = LANES;
  static final int SIN = 2 * LANES;
  static final int MINUS_SIN = 3 * LANES;
  static final int LEVEL = 4 * LANES;

  /** The place of the matrix, row by row, after the levels of the widest vectors. */
  static final int MATRIX = 3 * LEVEL;

  final int[] rows;

  /** For each row, a vector of cosines and one of sines. It is turned back by them first. */
  final double[] twists;

  final double[] constants = new double[MATRIX + 4 * LANES];

  /**
   * From a row's first vector of coefficients to its second. If that is 0, only the first is kept.
   */
  final int gap;

  LaneMap(int[] rows, double[] twists, int gap) {
    this.rows = rows;
    this.twists = twists;
    this.gap = gap;
  }

  static int level(int distance) {
    return LEVEL * Integer.numberOfTrailingZeros(distance);
  }
}
