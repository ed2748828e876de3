package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

/** Chooses the kernel for each operation on a panel. */
final class Kernels {
  private Kernels() {}

  static void pass(int radix, double[] panel, int size, int distance, double[] roots) {
    switch (radix) {
      case 2 -> Radices.radix2(panel, size, distance, roots);
      case 3 -> Radices.radix3(panel, size, distance, roots);
      case 4 -> Radices.radix4(panel, size, distance, roots);
      default -> Radices.radix5(panel, size, distance, roots);
    }
  }

  static void move(
      RowMap map,
      double[] from,
      int fromStart,
      Strip source,
      double[] to,
      int toStart,
      Strip target) {
    Rows.move(map, from, fromStart, source, to, toStart, target);
  }

  static void separate(RowMap map, double[] panel, double[] to, int start, Strip target) {
    Rows.separate(map, panel, to, start, target);
  }

  static void join(RowMap map, double[] from, int start, Strip source, double[] panel) {
    Rows.join(map, from, start, source, panel);
  }

  static void twist(double[] panel, int[] rows, double[] twists, double sign) {
    Rows.twist(panel, rows, twists, sign);
  }

  static void transpose(
      double[] from, int fromStart, int[] reads, double[] to, int toStart, int[] writes) {
    switch (LANES) {
      case 8 -> Tiles.transpose8(from, fromStart, reads, to, toStart, writes);
      case 4 -> Tiles.transpose4(from, fromStart, reads, to, toStart, writes);
      default -> Tiles.transpose2(from, fromStart, reads, to, toStart, writes);
    }
  }
}
