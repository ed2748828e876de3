package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/** Carries lines that run along an array into the lanes of a panel, or back. */
final class Transposition {
  private final int[] inLines;
  private final int[] inPanel;

  /**
   * Lanes may share a line.
   *
   * @param lineOfLane the number of the line, among lines that follow one another
   * @param rowOfPoint the panel's row for each point of a line
   */
  Transposition(int[] lineOfLane, int[] rowOfPoint) {
    int points = rowOfPoint.length;
    int tiles = (points + LANES - 1) / LANES;
    inLines = new int[tiles * WIDTH];
    inPanel = new int[inLines.length];
    for (int i = 0; i < inLines.length; i++) {
      int half = i < tiles * LANES ? 0 : LANES;
      // The last tile overlaps the one before it.
      int point = Math.min(i / LANES % tiles * LANES, points - LANES);
      inLines[i] = lineOfLane[half + (i % LANES)] * points + point;
      inPanel[i] = rowOfPoint[point + (i % LANES)] * WIDTH + half;
    }
  }

  void toPanel(Kernels kernels, double[] lines, int start, double[] panel) {
    kernels.transpose(lines, start, inLines, panel, 0, inPanel);
  }

  void toLines(Kernels kernels, double[] panel, double[] lines, int start) {
    kernels.transpose(panel, 0, inPanel, lines, start, inLines);
  }
}
