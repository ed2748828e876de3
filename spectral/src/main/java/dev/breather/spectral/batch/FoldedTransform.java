package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.WIDTH;

import dev.breather.api.Model;

/**
 * The two stages of a {@link Fold}. Between walls, the points first take the order of {@link
 * SeriesKind#place}.
 */
final class FoldedTransform implements Transform {
  private final SeriesKind kind;
  private final int points;
  private final ColumnStage columns;
  private final HarmonicStage harmonics;

  /** The line between the stages, with room for whole panels of harmonics. */
  private final double[] folded;

  FoldedTransform(SeriesKind kind, Fold fold, Crew crew) {
    this.kind = kind;
    points = fold.points();
    columns =
        new ColumnStage(
            new PanelSeries(SeriesKind.FOURIER, fold.rows()),
            new TwistedSpectra(kind, fold),
            1,
            fold.columns(),
            crew);
    harmonics = new HarmonicStage(kind, fold, crew);
    folded = new double[fold.panels() * WIDTH * fold.columns()];
  }

  @Override
  public void forward(double[] data) {
    if (kind == SeriesKind.FOURIER) {
      columns.forward(data, folded);
    } else {
      partEvenFromOdd(data, folded, kind.sign(1));
      columns.forward(folded, folded);
    }
    harmonics.forward(folded, data);
  }

  @Override
  public void inverse(double[] coefficients, double[] values) {
    harmonics.inverse(coefficients, folded);
    if (kind == SeriesKind.FOURIER) {
      columns.inverse(folded, values);
    } else {
      columns.inverse(folded, folded);
      interleave(folded, values, kind.sign(1));
    }
  }

  private static void partEvenFromOdd(double[] values, double[] line, double sign) {
    int last = values.length - 1;
    // An odd count ends on an even point, which has no partner.
    line[last / 2] = values[last & -2];
    for (int j = 0; j < values.length / 2; j++) {
      line[j] = values[2 * j];
      line[last - j] = sign * values[2 * j + 1];
    }
  }

  private static void interleave(double[] line, double[] values, double sign) {
    int last = values.length - 1;
    values[last & -2] = line[last / 2];
    for (int j = 0; j < values.length / 2; j++) {
      values[2 * j] = line[j];
      values[2 * j + 1] = sign * line[last - j];
    }
  }

  @Override
  public void applyHomogeneous(Model model, double[] q, double t, double[] out) {
    harmonics.inverse(q, folded);
    if (kind == SeriesKind.SINE) {
      // The force does not mind the order of the points, but it does mind their signs.
      columns.inverse(folded, folded);
      negate(folded, (points + 1) / 2, points);
      model.force(folded, 0, points, t);
      negate(folded, (points + 1) / 2, points);
      columns.forward(folded, folded);
    } else {
      columns.applyHomogeneous(model, folded, t);
    }
    harmonics.forward(folded, out);
  }

  private static void negate(double[] line, int from, int to) {
    for (int j = from; j < to; j++) {
      line[j] = -line[j];
    }
  }

  @Override
  public int plainIndex(int coefficient) {
    return harmonics.plainIndex(coefficient);
  }
}
