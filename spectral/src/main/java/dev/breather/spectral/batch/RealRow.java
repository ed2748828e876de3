package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The coefficients that come from a real harmonic of a {@link Fold}'s columns. Half of its DFT
 * repeats the other half, so they are picked from its lane one by one.
 */
final class RealRow {
  private final int start;
  private final int[] slots;

  /** For each coefficient, its place in the panel and the factors of the two parts there. */
  private final int[] picks;

  private final double[] factors;

  /** For each row of the panel: its place there, and those of the two coefficients that fill it. */
  private final RowMap synthesis;

  RealRow(SeriesKind kind, Fold fold, PanelFft fft, int place) {
    int columns = fold.columns();
    int points = fold.points();
    start = fold.firstCoefficient(place);
    slots = new int[columns];
    picks = new int[columns];
    factors = new double[2 * columns];
    synthesis = new RowMap(columns);
    Map<Integer, Integer> indexOfSlot = new HashMap<>();
    for (int j = 0; j < columns; j++) {
      int harmonic = fold.harmonic(place) + fold.rows() * j;
      boolean real = SeriesKind.isReal(harmonic, points);
      boolean full = kind.isFull(harmonic, points);
      Symmetric matrix = HarmonicStage.matrix(kind, j, columns);
      double scale = (full ? 0.5 : 1) / points;
      for (int part = 0; part < (real ? 1 : 2) && harmonic <= points / 2; part++) {
        int i = indexOfSlot.size();
        slots[i] = kind.slot(harmonic, part, points);
        indexOfSlot.put(slots[i], start + i);
        picks[i] = fft.place(j) + (place % LANES);
        factors[2 * i] = scale * (part == 0 ? matrix.first() : matrix.mixed());
        factors[2 * i + 1] = scale * (part == 0 ? matrix.mixed() : matrix.second());
      }
      int at = fft.place(-j) + (place % LANES);
      synthesis.add(
          full ? new Symmetric(2, 0, 0) : matrix,
          0.5,
          at,
          at + LANES,
          Objects.requireNonNull(indexOfSlot.get(kind.slot(harmonic, 0, points))),
          Objects.requireNonNull(indexOfSlot.get(kind.slot(harmonic, real ? 0 : 1, points))));
    }
  }

  void fromPanel(double[] panel, int origin, double[] coefficients) {
    for (int i = 0; i < picks.length; i++) {
      int j = origin + picks[i];
      coefficients[start + i] = factors[2 * i] * panel[j] + factors[2 * i + 1] * panel[j + LANES];
    }
  }

  void toPanel(double[] coefficients, double[] panel, int origin) {
    int[] rows = synthesis.rows;
    double[] matrices = synthesis.matrices;
    for (int i = 0; i < rows.length - 3; i += 4) {
      double one = coefficients[rows[i + 2]];
      double other = coefficients[rows[i + 3]];
      panel[origin + rows[i]] = matrices[i] * one + matrices[i + 1] * other;
      panel[origin + rows[i + 1]] = matrices[i + 1] * one + matrices[i + 2] * other;
    }
  }

  int slot(int coefficient) {
    return slots[coefficient - start];
  }
}
