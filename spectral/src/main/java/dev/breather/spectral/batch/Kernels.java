package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

/**
 * The operations on a panel, in two forms that give the same bits. {@link Warming} chooses between
 * them.
 */
enum Kernels {
  SCALAR,
  VECTOR;

  void pass(int radix, double[] panel, int[] steps, int distance, double[] roots) {
    if (this == VECTOR) {
      switch (radix) {
        case 2 -> Radices.radix2(panel, steps, distance, roots);
        case 3 -> Radices.radix3(panel, steps, distance, roots);
        case 4 -> Radices.radix4(panel, steps, distance, roots);
        default -> Radices.radix5(panel, steps, distance, roots);
      }
    } else {
      switch (radix) {
        case 2 -> ScalarRadices.radix2(panel, steps, distance, roots);
        case 3 -> ScalarRadices.radix3(panel, steps, distance, roots);
        case 4 -> ScalarRadices.radix4(panel, steps, distance, roots);
        default -> ScalarRadices.radix5(panel, steps, distance, roots);
      }
    }
  }

  void move(RowMap map, double[] source, int from, double[] target, int to) {
    if (this == VECTOR) {
      Rows.move(map.rows, map.matrices, source, from, target, to);
    } else {
      ScalarRows.move(map.rows, map.matrices, source, from, target, to);
    }
  }

  void separate(RowMap map, double[] panel, double[] lines, int start, int gap) {
    if (this == VECTOR) {
      Rows.separate(map.rows, map.matrices, panel, lines, start, gap);
    } else {
      ScalarRows.separate(map.rows, map.matrices, panel, lines, start, gap);
    }
  }

  void join(RowMap map, double[] panel, double[] lines, int start, int gap) {
    if (this == VECTOR) {
      Rows.join(map.rows, map.matrices, panel, lines, start, gap);
    } else {
      ScalarRows.join(map.rows, map.matrices, panel, lines, start, gap);
    }
  }

  void separateTwisted(
      int[] rows, double[] twists, double[] panel, double[] lines, int start, int gap) {
    if (this == VECTOR) {
      Rows.separateTwisted(rows, twists, panel, lines, start, gap);
    } else {
      ScalarRows.separateTwisted(rows, twists, panel, lines, start, gap);
    }
  }

  void joinTwisted(
      int[] rows, double[] twists, double[] panel, double[] lines, int start, int gap) {
    if (this == VECTOR) {
      Rows.joinTwisted(rows, twists, panel, lines, start, gap);
    } else {
      ScalarRows.joinTwisted(rows, twists, panel, lines, start, gap);
    }
  }

  void transpose(
      double[] from, int fromStart, int[] reads, double[] to, int toStart, int[] writes) {
    if (this == SCALAR) {
      ScalarRows.transpose(from, fromStart, reads, to, toStart, writes);
      return;
    }
    switch (LANES) {
      case 8 -> Tiles.transpose8(from, fromStart, reads, to, toStart, writes);
      case 4 -> Tiles.transpose4(from, fromStart, reads, to, toStart, writes);
      default -> Tiles.transpose2(from, fromStart, reads, to, toStart, writes);
    }
  }
}
