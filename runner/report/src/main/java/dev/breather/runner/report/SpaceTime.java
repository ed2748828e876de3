package dev.breather.runner.report;

import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.plot.ColourScale;
import dev.breather.runner.problem.Field;
import java.io.IOException;
import java.util.Arrays;

/** The picture of a field over x and t, as local means of every record and every point. */
final class SpaceTime {
  // No more pixels than a screen gives the picture, or the browser would drop some.
  static final int ROWS = 400;
  static final int MAX_COLUMNS = 560;

  private static final int MAX_PAIRS = 32;

  /** The share of the range of u that a hidden oscillation must have to be worth a remark. */
  private static final double NOTABLE = 0.08;

  private final FieldsReader fields;
  private final Subject subject;
  private final PictureAxis x;
  private final double[][] means;
  private final double[][] squares;
  private final ValueRange range = new ValueRange();

  /** It needs two records or more. */
  SpaceTime(Subject subject, PictureAxis x) throws IOException {
    fields = subject.records();
    this.subject = subject;
    this.x = x;
    int records = fields.records();
    // A record stands for the times that are nearest to it.
    double[] edges = new double[records + 1];
    for (int record = 0; record < records; record++) {
      double time = fields.scalar("t", record);
      edges[record] = record == 0 ? time : (edges[record] + time) / 2;
      edges[record + 1] = time;
    }
    PixelAveraging inTime = PixelAveraging.between(edges, ROWS);
    PixelAveraging inSpace = PixelAveraging.even(x.samples(), MAX_COLUMNS);
    means = new double[inSpace.pixels()][ROWS];
    squares = new double[inSpace.pixels()][ROWS];
    for (int record = 0; record < records; record++) {
      double[] values = subject.values(record);
      double[] u = new double[x.samples()];
      Arrays.setAll(u, i -> x.sample(i, j -> values[j]));
      range.add(values);
      inTime.addLine(record, inSpace.of(j -> u[j]), means);
      inTime.addLine(record, inSpace.of(j -> u[j] * u[j]), squares);
    }
  }

  /** By column and then by row. */
  double[][] values() {
    return means;
  }

  /** Those of the records, so that what the means leave of an oscillation stays faint. */
  ColourScale colours() {
    return range.colours();
  }

  String caption() throws IOException {
    return subject.title()
        + " in space and time, from "
        + fields.records()
        + " records."
        + (range.hasGaps() ? " " + FieldPictures.UNDEFINED : "")
        + (hidesDetail()
            ? " In places "
                + subject.name()
                + " oscillates more finely than the picture can show, and appears as its"
                + " local mean."
            : "")
        + (outrunsRecords()
            ? " The records are too far apart to follow "
                + subject.name()
                + ", so patterns in t may be false; lower"
                + " output.every."
            : "");
  }

  /** Whether one pixel in 200 has much more variance in it than the picture's slope explains. */
  private boolean hidesDetail() {
    // A few records make steps in t, which are no oscillation.
    boolean fineInTime = fields.records() > ROWS / 4;
    if (!fineInTime && x.samples() <= MAX_COLUMNS) {
      return false;
    }
    double notable = NOTABLE * (colours().high() - colours().low());
    int count = 0;
    for (int i = 0; i < means.length; i++) {
      for (int row = 1; row < ROWS - 1; row++) {
        double dt = (means[i][row + 1] - means[i][row - 1]) / 2;
        double dx =
            x.samples() <= MAX_COLUMNS
                ? 0
                : (means[(i + 1) % MAX_COLUMNS][row]
                        - means[Math.floorMod(i - 1, MAX_COLUMNS)][row])
                    / 2;
        double hidden =
            squares[i][row] - means[i][row] * means[i][row] - PixelAveraging.VARIANCE * dx * dx;
        hidden -= (fineInTime ? PixelAveraging.VARIANCE : 2) * dt * dt;
        count += hidden > notable * notable ? 1 : 0;
      }
    }
    return 200 * count > means.length * ROWS;
  }

  /**
   * Over a time h, a wave of frequency ω changes by sinc(ωh/2) times h·ut in the mean square. With
   * fewer than two records to a period, that factor is below 2/π.
   */
  private boolean outrunsRecords() throws IOException {
    if (subject.formula().isPresent()) {
      return false;
    }
    Field field = new Field(subject.name());
    double change = 0;
    double expected = 0;
    int count = 0;
    for (int record : FieldPictures.spread(fields.records() - 1, MAX_PAIRS)) {
      double h = fields.scalar("t", record + 1) - fields.scalar("t", record);
      double[] before = fields.field(field.name(), record);
      double[] after = fields.field(field.name(), record + 1);
      double[] rateBefore = fields.field(field.rate(), record);
      double[] rateAfter = fields.field(field.rate(), record + 1);
      for (int j = 0; j < before.length; j++) {
        change += (after[j] - before[j]) * (after[j] - before[j]);
        expected += h * h * (rateBefore[j] * rateBefore[j] + rateAfter[j] * rateAfter[j]) / 2;
      }
      count += before.length;
    }
    boolean visible = Math.sqrt(expected / count) > 0.01 * (colours().high() - colours().low());
    return visible && change < 4 / (Math.PI * Math.PI) * expected;
  }
}
