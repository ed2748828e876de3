package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.WIDTH;

import dev.breather.spectral.batch.Passes.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The complex DFT of every lane of a panel, in place. Values lie in the rows that the caller
 * chooses, and harmonics wherever they come out, so nothing is sorted. The inverse DFT is the same
 * with k and −k exchanged, so one set of kernels serves for both ways.
 *
 * <p>The powers of 2, 3 and 5 in the count are transformed as if they were separate axes, which
 * needs no roots of unity between them (the prime factor method of Good and Thomas).
 */
final class PanelFft {
  final Passes analysis;
  final Passes synthesis;

  private final int points;
  private final int[] harmonicPlaces;

  PanelFft(int points, IntUnaryOperator rowOfValue) {
    this.points = points;
    List<Pass> forward = new ArrayList<>();
    List<Pass> backward = new ArrayList<>();
    // The number of the value at each index of the array with those axes.
    int[] values = {0};
    for (int prime : SmoothCounts.PRIMES) {
      int power = SmoothCounts.power(prime, points);
      int[] more = new int[values.length * power];
      for (int i = 0; i < more.length; i++) {
        more[i] = (values[i / power] + i % power * (points / power)) % points;
      }
      values = more;
    }
    int[] places = new int[points];
    for (int i = 0; i < points; i++) {
      places[i] = rowOfValue.applyAsInt(values[i]) * WIDTH;
    }
    int[] indexOfHarmonic = new int[points];
    int stride = points;
    for (int prime : SmoothCounts.PRIMES) {
      int power = SmoothCounts.power(prime, points);
      stride /= power;
      int[] indices = addAxis(power, stride, places, forward, backward);
      for (int k = 0; k < points; k++) {
        indexOfHarmonic[k] += indices[k % power] * stride;
      }
    }
    harmonicPlaces = new int[points];
    for (int k = 0; k < points; k++) {
      harmonicPlaces[k] = places[indexOfHarmonic[k]];
    }
    analysis = new Passes(forward);
    synthesis = new Passes(backward);
  }

  /**
   * Adds the passes along one axis, and returns the index on it at which each harmonic ends. A
   * butterfly takes a row from each part of a block. On the way to the harmonics it splits a
   * polynomial modulo zⁿ − ρʳ into its r remainders, so ρ goes with the block. On the way back it
   * goes with the row.
   */
  private int[] addAxis(
      int length, int stride, int[] places, List<Pass> forward, List<Pass> backward) {
    // The lowest harmonic that will come from each block.
    int[] harmonics = {0};
    for (int radix : SmoothCounts.radices(length)) {
      int blocks = harmonics.length;
      int part = length / blocks / radix;
      int[] rows = new int[points];
      double[] ofBlock = new double[2 * points];
      double[] ofRow = new double[2 * points];
      for (int i = 0; i < points; i++) {
        int t = i % radix;
        int inPart = i / radix % (part * stride);
        int block = i / radix / (part * stride);
        rows[i] = places[(block * radix + t) * part * stride + inPart];
        setRoot(ofBlock, i, (long) t * harmonics[block % blocks] * part, length);
        setRoot(ofRow, i, (long) t * (inPart / stride) * blocks, length);
      }
      forward.add(new Pass(radix, rows, ofBlock, blocks > 1));
      backward.add(0, new Pass(radix, rows, ofRow, part > 1));
      int[] children = new int[radix * blocks];
      for (int i = 0; i < children.length; i++) {
        children[i] = harmonics[i / radix] + i % radix * blocks;
      }
      harmonics = children;
    }
    int[] indices = new int[length];
    for (int index = 0; index < length; index++) {
      indices[harmonics[index]] = index;
    }
    return indices;
  }

  private static void setRoot(double[] roots, int index, long part, int whole) {
    roots[2 * index] = Turns.cos(part, whole);
    roots[2 * index + 1] = -Turns.sin(part, whole);
  }

  /** The place in a panel of harmonic k, which may be negative. */
  int place(int k) {
    return harmonicPlaces[Math.floorMod(k, points)];
  }

  void toHarmonics(Kernels kernels, Panel panel) {
    analysis.run(kernels, panel);
  }

  void toValues(Kernels kernels, Panel panel) {
    synthesis.run(kernels, panel);
  }
}
