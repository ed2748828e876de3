package dev.breather.runner.plot;

import java.util.Arrays;

/**
 * The values of a map. A tile that is given several shows the one that stands out from its
 * surroundings, and never a mean, so that a narrow window or a short pulse stays in sight.
 */
public final class Tiles {
  private final Tiling x;
  private final Tiling y;
  private final int rows;
  private final double[] lowest;
  private final double[] highest;
  private final boolean[] broken;

  public Tiles(Tiling x, Tiling y) {
    this.x = x;
    this.y = y;
    rows = y.tiles();
    lowest = new double[x.tiles() * rows];
    highest = new double[lowest.length];
    broken = new boolean[lowest.length];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
  }

  public Tiling x() {
    return x;
  }

  public Tiling y() {
    return y;
  }

  /** Adds a value at the places with these indices. One that is not finite counts as none. */
  public void add(int across, int up, double value) {
    if (Double.isFinite(value)) {
      int at = x.tileOf(across) * rows + y.tileOf(up);
      lowest[at] = Math.min(lowest[at], value);
      highest[at] = Math.max(highest[at], value);
    }
  }

  /** Marks a place as {@link Gap#BROKEN}, which hides any value of its tile. */
  public void addBroken(int across, int up) {
    broken[x.tileOf(across) * rows + y.tileOf(up)] = true;
  }

  boolean isBroken(int column, int row) {
    return broken[column * rows + row];
  }

  /** What a tile shows; NaN for a gap. */
  public double value(int column, int row) {
    int at = column * rows + row;
    if (broken[at] || lowest[at] > highest[at]) {
      return Double.NaN;
    }
    if (lowest[at] == highest[at]) {
      return lowest[at];
    }
    // Above 0 if the surroundings are nearer to the highest value than to the lowest.
    double balance = 0;
    for (int i = Math.max(0, column - 1); i <= Math.min(x.tiles() - 1, column + 1); i++) {
      for (int j = Math.max(0, row - 1); j <= Math.min(rows - 1, row + 1); j++) {
        int near = i * rows + j;
        if (lowest[near] <= highest[near]) {
          balance += lowest[near] - lowest[at] + highest[near] - highest[at];
        }
      }
    }
    return balance > 0 ? lowest[at] : highest[at];
  }
}
