package dev.breather.runner.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Colours for values: blue to red around 0 if both signs matter, and dark to light otherwise. */
public record ColourScale(double low, double high, boolean diverging) {
  private static final int[] BLUE_TO_RED = {0x053061, 0x4393c3, 0xf7f7f7, 0xd6604d, 0x67001f};
  private static final int[] VIRIDIS = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};
  private static final int LEVELS = 255;

  /** The colour of NaN. */
  static final int GREY = 0x999999;

  public static ColourScale covering(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double largest = Math.max(-range.getMin(), range.getMax());
    if (Math.min(-range.getMin(), range.getMax()) > 0.1 * largest) {
      return new ColourScale(-largest, largest, true);
    }
    double margin =
        range.getMax() - range.getMin() > 1e-9 * largest ? 0 : Math.max(largest / 10, 0.5);
    return new ColourScale(range.getMin() - margin, range.getMax() + margin, false);
  }

  /** A picture of values[x][y], with y running upwards. */
  String picture(double[][] values) {
    byte[][] rows = new byte[values[0].length][values.length];
    for (int x = 0; x < values.length; x++) {
      for (int y = 0; y < rows.length; y++) {
        rows[rows.length - 1 - y][x] = level(values[x][y], LEVELS);
      }
    }
    return Png.dataUri(Png.encode(rows, palette(LEVELS, GREY)));
  }

  /** One of so many levels, or the first mark after them for NaN. */
  byte level(double value, int levels) {
    return (byte)
        (Double.isNaN(value) ? levels : (int) (0.5 + (levels - 1) * (value - low) / (high - low)));
  }

  String bar() {
    double[] levels = new double[LEVELS];
    Arrays.setAll(levels, level -> low + (high - low) * level / (LEVELS - 1));
    return picture(new double[][] {levels});
  }

  /** The colours of some levels from low to high, and then those of some marks. */
  byte[] palette(int levels, int... marks) {
    int[] anchors = diverging ? BLUE_TO_RED : VIRIDIS;
    byte[] palette = new byte[3 * (levels + marks.length)];
    for (int i = 0; i < 3 * levels; i++) {
      int level = i / 3;
      double position = level * (anchors.length - 1.0) / (levels - 1);
      int below = Math.min((int) position, anchors.length - 2);
      int shift = 16 - 8 * (i % 3);
      int from = (anchors[below] >> shift) & 0xff;
      int to = (anchors[below + 1] >> shift) & 0xff;
      palette[i] = (byte) Math.round(from + (to - from) * (position - below));
    }
    for (int i = 0; i < 3 * marks.length; i++) {
      palette[3 * levels + i] = (byte) (marks[i / 3] >> (16 - 8 * (i % 3)));
    }
    return palette;
  }
}
