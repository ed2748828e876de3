package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/**
 * The harmonics of a {@link Fold}'s columns, each as a real and an imaginary row. Harmonic k of
 * column c is turned back by kc/n of a turn. For a cosine series, the part of its own turn that
 * depends on k is added.
 */
final class TwistedSpectra implements Spectra {
  private final int[] rows;
  private final double[][] twists;

  TwistedSpectra(SeriesKind kind, Fold fold) {
    rows = new int[4 * fold.harmonics()];
    for (int k = 0; k < fold.harmonics(); k++) {
      rows[4 * k] = k * WIDTH;
      rows[4 * k + 1] = (fold.rows() - k) % fold.rows() * WIDTH;
      rows[4 * k + 2] = 2 * fold.place(k) * fold.columns();
      rows[4 * k + 3] = rows[4 * k + 2] + fold.columns();
    }
    Batches batches = new Batches(fold.columns());
    twists = new double[batches.count()][2 * WIDTH * fold.harmonics()];
    long whole = 4L * fold.points();
    for (int batch = 0; batch < twists.length; batch++) {
      for (int lane = 0; lane < WIDTH; lane++) {
        int column = batches.first(batch) + Batches.lineOfLane(lane, batches.size(batch));
        long part = 4L * column + (kind == SeriesKind.FOURIER ? 0 : 1);
        for (int k = 0; k < fold.harmonics(); k++) {
          int cos = (2 * k + lane / LANES) * WIDTH + (lane % LANES);
          twists[batch][cos] = Turns.cos(k * part, whole);
          twists[batch][cos + LANES] = Turns.sin(k * part, whole);
        }
      }
    }
  }

  @Override
  public void separate(
      Kernels kernels, int batch, double[] panel, double[] lines, int start, int gap) {
    kernels.separateTwisted(rows, twists[batch], panel, lines, start, gap);
  }

  @Override
  public void join(Kernels kernels, int batch, double[] panel, double[] lines, int start, int gap) {
    kernels.joinTwisted(rows, twists[batch], panel, lines, start, gap);
  }
}
