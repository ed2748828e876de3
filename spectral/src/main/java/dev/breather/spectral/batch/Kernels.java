package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

/**
 * The operations on a panel, in two forms that give the same bits. {@link KernelWarmUp} chooses
 * between them.
 */
enum Kernels {
  SCALAR,
  VECTOR;

  void pass(int radix, Panel panel, int[] rows, double[] roots, boolean turns) {
    if (this == SCALAR) {
      ScalarRadices.pass(radix, panel.data, panel.origin, rows, roots, turns);
      return;
    }
    switch (radix) {
      case 2 -> Radices.radix2(panel.data, panel.origin, rows, roots, turns);
      case 3 -> Radices.radix3(panel.data, panel.origin, rows, roots, turns);
      case 4 -> Radices.radix4(panel.data, panel.origin, rows, roots, turns);
      default -> Radices.radix5(panel.data, panel.origin, rows, roots, turns);
    }
  }

  void split(int radix, Panel panel, int[] places, double[] roots) {
    if (this == SCALAR) {
      ScalarRealRadices.split(radix, panel.data, panel.origin, places, roots);
      return;
    }
    switch (radix) {
      case 3 -> RealRadices.split3(panel.data, panel.origin, places, roots);
      case 4 -> RealRadices.split4(panel.data, panel.origin, places, roots);
      default -> RealRadices.split5(panel.data, panel.origin, places, roots);
    }
  }

  void merge(int radix, Panel panel, int[] places, double[] roots) {
    if (this == SCALAR) {
      ScalarRealRadices.merge(radix, panel.data, panel.origin, places, roots);
      return;
    }
    switch (radix) {
      case 3 -> RealRadices.merge3(panel.data, panel.origin, places, roots);
      case 4 -> RealRadices.merge4(panel.data, panel.origin, places, roots);
      default -> RealRadices.merge5(panel.data, panel.origin, places, roots);
    }
  }

  void analyse(LaneMap map, Panel panel, double[] coefficients, int start) {
    if (this == VECTOR) {
      Crosswise.analyse(map, panel.data, panel.origin, coefficients, start);
    } else {
      ScalarCrosswise.analyse(map, panel.data, panel.origin, coefficients, start);
    }
  }

  void synthesise(LaneMap map, Panel panel, double[] coefficients, int start) {
    if (this == VECTOR) {
      Crosswise.synthesise(map, panel.data, panel.origin, coefficients, start);
    } else {
      ScalarCrosswise.synthesise(map, panel.data, panel.origin, coefficients, start);
    }
  }

  void multiply(double[] matrix, double[] source, int first, int second, double[] target, int to) {
    if (this == VECTOR) {
      Crosswise.multiply(matrix, source, first, second, target, to);
    } else {
      ScalarCrosswise.multiply(matrix, source, first, second, target, to);
    }
  }

  void move(RowMap map, double[] source, int from, double[] target, int to) {
    if (this == VECTOR) {
      Rows.move(map.rows, map.matrices, source, from, target, to);
    } else {
      ScalarRows.move(map.rows, map.matrices, source, from, target, to);
    }
  }

  void separate(RowMap map, Panel panel, double[] lines, int start, int gap) {
    if (this == VECTOR) {
      Rows.separate(map.rows, map.matrices, panel.data, panel.origin, lines, start, gap);
    } else {
      ScalarRows.separate(map.rows, map.matrices, panel.data, panel.origin, lines, start, gap);
    }
  }

  void join(RowMap map, Panel panel, double[] lines, int start, int gap) {
    if (this == VECTOR) {
      Rows.join(map.rows, map.matrices, panel.data, panel.origin, lines, start, gap);
    } else {
      ScalarRows.join(map.rows, map.matrices, panel.data, panel.origin, lines, start, gap);
    }
  }

  void separateTwisted(int[] rows, double[] twists, Panel panel, double[] lines, int start) {
    if (this == VECTOR) {
      Rows.separateTwisted(rows, twists, panel.data, panel.origin, lines, start);
    } else {
      ScalarRows.separateTwisted(rows, twists, panel.data, panel.origin, lines, start);
    }
  }

  void joinTwisted(int[] rows, double[] twists, Panel panel, double[] lines, int start) {
    if (this == VECTOR) {
      Rows.joinTwisted(rows, twists, panel.data, panel.origin, lines, start);
    } else {
      ScalarRows.joinTwisted(rows, twists, panel.data, panel.origin, lines, start);
    }
  }

  void flip(SineSigns signs, Panel panel) {
    if (this == VECTOR) {
      Rows.flip(signs.pairs, signs.values, panel.data, panel.origin);
    } else {
      ScalarRows.flip(signs.pairs, signs.values, panel.data, panel.origin);
    }
  }

  void transpose(double[] from, int fromStart, double[] to, int toStart, TileLayout tiling) {
    if (this == SCALAR) {
      ScalarRows.transpose(from, fromStart, to, toStart, tiling);
      return;
    }
    switch (LANES) {
      case 8 -> Transposition.transpose8(from, fromStart, to, toStart, tiling);
      case 4 -> Transposition.transpose4(from, fromStart, to, toStart, tiling);
      default -> Transposition.transpose2(from, fromStart, to, toStart, tiling);
    }
  }
}
