package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.Arrays;

/**
 * The complex DFT of every lane of a panel, in place. It takes rows in their natural order and
 * leaves them scrambled, or the other way round, so nothing is sorted. The inverse DFT is the same
 * with k and −k exchanged, so one set of kernels serves for all.
 */
final class PanelFft {
  private static final class Pass {
    final int radix;
    final int distance;
    final int[] steps;
    final double[] roots;

    /**
     * A butterfly splits a polynomial modulo zⁿ − ρʳ into its remainders modulo the r factors. It
     * takes a row from each part of a block.
     *
     * @param turns the angle of each ρ, in 1/points of a turn
     * @param byBlock whether ρ goes with the block, or else with the row in its part
     */
    Pass(int points, int radix, int partRows, int[] turns, boolean byBlock) {
      this.radix = radix;
      distance = partRows * WIDTH;
      int powers = radix - 1;
      roots = new double[2 * powers * turns.length];
      for (int i = 0; i < powers * turns.length; i++) {
        long part = (long) turns[i / powers] * (i % powers + 1);
        roots[2 * i] = Turns.cos(part, points);
        roots[2 * i + 1] = -Turns.sin(part, points);
      }
      steps = new int[2 * (points / radix)];
      for (int i = 0; i < points / radix; i++) {
        int block = i / partRows;
        int row = i % partRows;
        steps[2 * i] = (block * radix * partRows + row) * WIDTH;
        steps[2 * i + 1] = 2 * powers * (byBlock ? block : row);
      }
    }
  }

  private final Pass[] scrambling;
  private final Pass[] unscrambling;
  private final int[] scrambledRows;

  PanelFft(int points) {
    int[] radices = Counts.radices(points);
    scrambling = new Pass[radices.length];
    unscrambling = new Pass[radices.length];
    // The lowest harmonic that will come from each block.
    int[] harmonics = {0};
    for (int pass = 0; pass < radices.length; pass++) {
      int radix = radices[pass];
      int blocks = harmonics.length;
      int partRows = points / blocks / radix;
      int[] ofBlock = new int[blocks];
      int[] children = new int[radix * blocks];
      for (int i = 0; i < children.length; i++) {
        ofBlock[i / radix] = harmonics[i / radix] * partRows;
        children[i] = harmonics[i / radix] + i % radix * blocks;
      }
      int[] ofRow = new int[partRows];
      Arrays.setAll(ofRow, row -> row * blocks);
      scrambling[pass] = new Pass(points, radix, partRows, ofBlock, true);
      unscrambling[radices.length - 1 - pass] = new Pass(points, radix, partRows, ofRow, false);
      harmonics = children;
    }
    scrambledRows = new int[points];
    for (int row = 0; row < points; row++) {
      scrambledRows[harmonics[row]] = row;
    }
  }

  int scrambledRow(int index) {
    return scrambledRows[index];
  }

  void toScrambled(Kernels kernels, double[] panel) {
    run(scrambling, kernels, panel);
  }

  void fromScrambled(Kernels kernels, double[] panel) {
    run(unscrambling, kernels, panel);
  }

  private static void run(Pass[] passes, Kernels kernels, double[] panel) {
    for (Pass pass : passes) {
      kernels.pass(pass.radix, panel, pass.steps, pass.distance, pass.roots);
    }
  }
}
