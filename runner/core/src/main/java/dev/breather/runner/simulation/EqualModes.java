package dev.breather.runner.simulation;

import java.util.Arrays;

/**
 * Finds an earlier mode with the same frequency, as most have in 2D and 3D, so that functions of it
 * need not be taken again. It may miss one.
 */
public final class EqualModes {
  private static final int MAX_SLOTS = 1 << 13;

  private final double[] frequencies;
  private final int[] modes;

  public EqualModes(int size) {
    frequencies = new double[Math.min(MAX_SLOTS, 2 * Integer.highestOneBit(Math.max(1, size)))];
    modes = new int[frequencies.length];
    Arrays.fill(frequencies, Double.NaN);
  }

  /** The mode itself, if it is the first. */
  public int first(int mode, double frequency) {
    int slot =
        (int) ((Double.doubleToRawLongBits(frequency) * 0x9e3779b97f4a7c15L) >>> 40)
            & (modes.length - 1);
    if (frequencies[slot] != frequency) {
      frequencies[slot] = frequency;
      modes[slot] = mode;
    }
    return modes[slot];
  }
}
