package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/**
 * A single line, read as a matrix so that it too has lines to put side by side. The first stage
 * takes the real DFT of each column. Harmonic k of the columns is then one complex row, and its
 * twisted DFT holds the line's harmonics k + rows·j.
 *
 * <p>The harmonics are stored in the order k = 1, 2, …, and 0. So the real ones, rows/2 and 0, come
 * last.
 */
record Fold(int rows, int columns) {
  // Costs, in passes over one row of a panel.
  private static final int CALL = 6;
  private static final int AROUND_COLUMNS = 1;
  private static final int AROUND_ROWS = 3;

  /** The fold that wastes the fewest lanes and passes. There must be points to fill a vector. */
  static Fold of(int points) {
    Fold best = new Fold(1, points);
    for (int divisor = 2; divisor <= points / divisor; divisor++) {
      if (points % divisor == 0) {
        best =
            best.orCheaper(new Fold(divisor, points / divisor))
                .orCheaper(new Fold(points / divisor, divisor));
      }
    }
    return best;
  }

  private Fold orCheaper(Fold other) {
    return other.columns >= LANES && other.cost() < cost() ? other : this;
  }

  private double cost() {
    return new Batches(columns).count() * panelCost(rows, AROUND_COLUMNS)
        + panels() * panelCost(columns, AROUND_ROWS)
        + (harmonics() - complexHarmonics()) * (double) columns;
  }

  private static double panelCost(int points, int otherPasses) {
    // A panel of more than 32 kB leaves the first cache.
    double slowness = 1 + Math.max(0, StrictMath.log(points * (WIDTH / 4096.0))) / 2;
    return slowness * (SmoothCounts.radices(points).length + otherPasses) * (points + CALL);
  }

  int points() {
    return rows * columns;
  }

  int harmonics() {
    return rows / 2 + 1;
  }

  int complexHarmonics() {
    return (rows - 1) / 2;
  }

  /** Of the second stage, which gives each harmonic a lane. */
  int panels() {
    return (harmonics() + LANES - 1) / LANES;
  }

  /** The vectors that cover a row. The last overlaps the one before it. */
  int strips() {
    return (columns + LANES - 1) / LANES;
  }

  /** Between the stages, each harmonic of each strip is one row of a panel. */
  int foldedRows() {
    return panels() * strips() * LANES;
  }

  int foldedPlace(int place, int strip) {
    return ((place / LANES * strips() + strip) * LANES + place % LANES) * WIDTH;
  }

  /** The harmonic that is stored in this place. */
  int harmonic(int place) {
    return (place + 1) % harmonics();
  }

  int place(int harmonic) {
    return (harmonic + harmonics() - 1) % harmonics();
  }

  /**
   * The index of the first coefficient from the harmonic in this place. A real one gives half as
   * many.
   */
  int firstCoefficient(int place) {
    return (place + Math.min(place, complexHarmonics())) * columns;
  }
}
