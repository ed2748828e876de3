package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.ArrayList;
import java.util.List;

/**
 * The real DFT of every lane of a panel, in place, with one value in each vector.
 *
 * <p>A real line of length m splits into a real line of length m/r, which has the harmonics that r
 * divides, and complex lines for the others. The real one is split again, until its length is 1 or
 * 2. That rest lies at the end of the panel. Each value starts in the place where one of its
 * butterfly's results belongs, so nothing is ever moved.
 */
final class RealFft {
  /** A complex harmonic, and its row after the analysis and before the synthesis. */
  record Harmonic(int number, int result, int source) {}

  /** The butterflies of one radix, in the order in which they must run. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pass(int radix, int[] places, double[] roots) {

    /** The same butterflies, from the last to the first. */
    Pass reversed() {
      Pass back = new Pass(radix, new int[places.length], new double[roots.length]);
      for (int i = 0; i < places.length; i += radix) {
        System.arraycopy(places, i, back.places, places.length - radix - i, radix);
        System.arraycopy(roots, i, back.roots, places.length - radix - i, radix);
      }
      return back;
    }

    Pass followedBy(Pass next) {
      return new Pass(
          radix, KernelTables.join(places, next.places), KernelTables.join(roots, next.roots));
    }
  }

  private final int length;
  private final List<Harmonic> harmonics = new ArrayList<>();
  private final int[] placeOfValue;
  private final Pass[] splits;
  private final Pass[] merges;
  private final Passes analysis;
  private final Passes synthesis;

  RealFft(int length) {
    this.length = length;
    List<Pass> passes = new ArrayList<>();
    List<PanelFft> lines = new ArrayList<>();
    placeOfValue = split(length, 0, passes, lines);
    splits = passes.toArray(new Pass[0]);
    merges = new Pass[splits.length];
    for (int i = 0; i < merges.length; i++) {
      merges[i] = splits[splits.length - 1 - i].reversed();
    }
    analysis = Passes.together(lines.stream().map(line -> line.analysis).toList());
    synthesis = Passes.together(lines.stream().map(line -> line.synthesis).toList());
  }

  static int realResults(int radix) {
    return radix == 4 ? 2 : 1;
  }

  /** Plans a real line and all that comes of it, from this row on. Returns its values' places. */
  private int[] split(int count, int firstRow, List<Pass> passes, List<PanelFft> lines) {
    if (count <= 2) {
      return count == 1
          ? new int[] {firstRow * WIDTH}
          : new int[] {firstRow * WIDTH, firstRow * WIDTH + LANES};
    }
    int radix = count % 5 == 0 ? 5 : count % 3 == 0 ? 3 : 4;
    int part = count / radix;
    int reals = realResults(radix);
    int complexLines = (radix - reals) / 2;
    for (int line = 0; line < complexLines; line++) {
      int row = firstRow + line * part;
      PanelFft fft = new PanelFft(part, value -> row + value);
      lines.add(fft);
      for (int k = 0; k < part; k++) {
        int number = (line + 1 + radix * k) * (length / count);
        harmonics.add(new Harmonic(number, fft.place(k), fft.place(-k)));
      }
    }
    int[] below = split(reals * part, firstRow + complexLines * part, passes, lines);
    int[] places = new int[count];
    Pass pass = new Pass(radix, new int[count], new double[count]);
    for (int value = 0; value < count; value++) {
      int j = value % part;
      int i = j * radix + value / part;
      int slot = value / part - reals;
      if (slot < 0) {
        places[value] = below[value];
      } else {
        places[value] = (firstRow + slot / 2 * part + j) * WIDTH + slot % 2 * LANES;
        long angle = (slot / 2 + 1L) * j;
        pass.roots[i] = slot % 2 == 0 ? Turns.cos(angle, count) : Turns.sin(angle, count);
      }
      pass.places[i] = places[value];
    }
    boolean joins = !passes.isEmpty() && passes.get(0).radix == radix;
    passes.add(0, joins ? pass.followedBy(passes.remove(0)) : pass);
    return places;
  }

  /** One of each pair k and −k, other than 0 and m/2. */
  List<Harmonic> harmonics() {
    return harmonics;
  }

  int place(int value) {
    return placeOfValue[value];
  }

  void toHarmonics(Kernels kernels, Panel panel) {
    for (Pass pass : splits) {
      kernels.split(pass.radix, panel, pass.places, pass.roots);
    }
    analysis.run(kernels, panel);
  }

  /** The transpose of {@link #toHarmonics}. */
  void toValues(Kernels kernels, Panel panel) {
    synthesis.run(kernels, panel);
    for (Pass pass : merges) {
      kernels.merge(pass.radix, panel, pass.places, pass.roots);
    }
  }
}
