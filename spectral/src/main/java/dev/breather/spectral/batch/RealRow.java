package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/**
 * The coefficients that come from a real row of a {@link Fold}. Half of its DFT repeats the other
 * half, so they are picked from its lane one by one.
 */
final class RealRow {
  private final int lane;
  private final int start;
  private final int[] slots;
  private final int[] rowsAfter;
  private final int[] rowsBefore;
  private final double[] analysis;
  private final double[] synthesis;

  RealRow(SeriesKind series, Fold fold, PanelFft fft, int place) {
    int columns = fold.columns();
    int points = fold.rows() * columns;
    lane = place % LANES;
    start = fold.row(fold.harmonic(place), 0) * columns;
    slots = new int[columns];
    rowsAfter = new int[columns];
    rowsBefore = new int[columns];
    analysis = new double[2 * columns];
    synthesis = new double[2 * columns];
    int i = 0;
    for (int j = 0; i < columns; j++) {
      int harmonic = fold.harmonic(place) + fold.rows() * j;
      Symmetric matrix = series.matrix(j, columns);
      double scale = (series.isFull(harmonic, points) ? 0.5 : 1) / columns;
      for (int part = 0; part < (SeriesKind.isReal(harmonic, points) ? 1 : 2); part++) {
        double re = part == 0 ? matrix.first() : matrix.mixed();
        double im = part == 0 ? matrix.mixed() : matrix.second();
        slots[i] = series.slot(harmonic, part, points);
        rowsAfter[i] = fft.row(j) * WIDTH + lane;
        rowsBefore[i] = j * WIDTH + lane;
        // The row fills both parts of its lane, so its DFT comes with a factor 1 + i.
        analysis[2 * i] = scale * (re - im);
        analysis[2 * i + 1] = scale * (re + im);
        synthesis[2 * i] = re;
        synthesis[2 * i + 1] = im;
        i++;
      }
    }
  }

  void fromPanel(double[] panel, double[] coefficients) {
    for (int i = 0; i < rowsAfter.length; i++) {
      int j = rowsAfter[i];
      coefficients[start + i] = analysis[2 * i] * panel[j] + analysis[2 * i + 1] * panel[j + LANES];
    }
  }

  /** Fills half of the spectrum. The real part of its inverse DFT is the row. */
  void toPanel(double[] coefficients, double[] panel) {
    for (int j = lane; j < slots.length * WIDTH; j += WIDTH) {
      panel[j] = 0;
      panel[j + LANES] = 0;
    }
    for (int i = 0; i < rowsBefore.length; i++) {
      int j = rowsBefore[i];
      double coefficient = coefficients[start + i];
      panel[j] += synthesis[2 * i] * coefficient;
      panel[j + LANES] += synthesis[2 * i + 1] * coefficient;
    }
  }

  int slot(int coefficient) {
    return slots[coefficient - start];
  }
}
