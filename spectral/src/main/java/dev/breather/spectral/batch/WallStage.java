package dev.breather.spectral.batch;

import dev.breather.api.Model;

/**
 * The first stage of a {@link Fold} between walls: puts the points in the order of {@link
 * SeriesKind#place}.
 */
final class WallStage implements Stage {
  private final ColumnStage columns;
  private final boolean sine;
  private final double[] ordered;

  WallStage(SeriesKind series, int points, ColumnStage columns) {
    this.columns = columns;
    sine = series == SeriesKind.SINE;
    ordered = new double[points];
  }

  @Override
  public void forward(double[] from, double[] to) {
    double[] line = ordered;
    int last = line.length - 1;
    double sign = sine ? -1 : 1;
    // An odd count ends on an even point, which has no partner.
    line[last / 2] = from[last & -2];
    for (int j = 0; j < line.length / 2; j++) {
      line[j] = from[2 * j];
      line[last - j] = sign * from[2 * j + 1];
    }
    columns.forward(line, to);
  }

  @Override
  public void inverse(double[] from, double[] to) {
    double[] line = ordered;
    int last = line.length - 1;
    double sign = sine ? -1 : 1;
    columns.inverse(from, line);
    to[last & -2] = line[last / 2];
    for (int j = 0; j < line.length / 2; j++) {
      to[2 * j] = line[j];
      to[2 * j + 1] = sign * line[last - j];
    }
  }

  /**
   * A force that is the same at every point does not mind their order, but it does mind their
   * signs.
   */
  @Override
  public boolean applyFused(Model model, double[] data, double t) {
    if (!sine) {
      return columns.applyFused(model, data, t);
    }
    if (!model.isHomogeneous()) {
      return false;
    }
    columns.inverse(data, data);
    negateOddPoints(data);
    model.force(data, 0, data.length, t);
    negateOddPoints(data);
    columns.forward(data, data);
    return true;
  }

  private static void negateOddPoints(double[] line) {
    for (int j = (line.length + 1) / 2; j < line.length; j++) {
      line[j] = -line[j];
    }
  }
}
