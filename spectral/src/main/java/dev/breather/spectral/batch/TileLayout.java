package dev.breather.spectral.batch;

/** The square tiles that carry lines along an array into the lanes of a panel, or back. */
final class TileLayout {
  /** For each tile, where it is read and where it is written. */
  final int[] corners;

  // The distances between the rows of a tile.
  final int readStride;
  final int writeStride;

  TileLayout(int[] corners, int readStride, int writeStride) {
    this.corners = corners;
    this.readStride = readStride;
    this.writeStride = writeStride;
  }

  TileLayout reversed() {
    int[] back = new int[corners.length];
    for (int i = 0; i < back.length; i++) {
      back[i] = corners[i ^ 1];
    }
    return new TileLayout(back, writeStride, readStride);
  }
}
