package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import dev.breather.api.Workers;
import java.util.Arrays;

/** The second stage of a {@link Fold}. Each panel's coefficients take the place of its rows. */
final class TwistStage implements Stage {
  /**
   * What a panel holds. If its complex rows are too few for a vector, their stores run over into
   * the place of a real row, which is written after them.
   */
  private static final class Shape {
    final Strip strip;
    final RealRow[] realRows;
    final Transposition load;
    final Transposition store;

    Shape(TwistStage stage, int panel) {
      Fold fold = stage.fold;
      int first = panel * LANES;
      int end = Math.min(first + LANES, fold.harmonics());
      int complex = Math.max(0, Math.min(LANES, fold.complexHarmonics() - first));
      strip = new Strip(2 * complex, complex);
      realRows = new RealRow[end - first - complex];
      Arrays.setAll(realRows, i -> new RealRow(stage.series, fold, stage.fft, first + complex + i));
      int[] lineOfLane = new int[WIDTH];
      for (int lane = 0; lane < WIDTH; lane++) {
        int place = first + (lane % LANES);
        lineOfLane[lane] =
            place < end ? fold.row(fold.harmonic(place), lane / LANES) - stage.firstRow(panel) : 0;
      }
      load = new Transposition(lineOfLane, stage.rowsBefore);
      store = new Transposition(lineOfLane, stage.rowsAfter);
    }
  }

  private final SeriesKind series;
  private final Fold fold;
  private final PanelFft fft;
  private final int[] rowsBefore;
  private final int[] rowsAfter;
  private final RowMap analysis;
  private final RowMap synthesis;
  private final double[][] twists;
  private final Shape[] shapes;
  private final Sweep sweep;
  private final Sweep.Action forward = this::forwardPanel;
  private final Sweep.Action inverse = this::inversePanel;

  TwistStage(SeriesKind series, Fold fold, Workers workers) {
    this.series = series;
    this.fold = fold;
    int columns = fold.columns();
    fft = new PanelFft(columns);
    rowsBefore = new int[columns];
    rowsAfter = new int[columns];
    analysis = new RowMap(columns, 2);
    synthesis = new RowMap(columns, 2);
    for (int j = 0; j < columns; j++) {
      rowsBefore[j] = j;
      rowsAfter[j] = fft.row(-j);
      // Past the middle lie the conjugates of lower harmonics.
      Symmetric matrix =
          series == SeriesKind.FOURIER && 2 * j == columns
              ? Symmetric.CONJUGATION
              : series.matrix(j, columns);
      analysis.add(matrix, 1.0 / columns, fft.row(j), j);
      synthesis.add(matrix, 1, j, j);
    }
    twists = new double[fold.panels()][];
    shapes = new Shape[fold.panels()];
    sweep = new Sweep(fold.panels(), columns, 1, workers);
    for (int panel = 0; panel < shapes.length; panel++) {
      twists[panel] = twists(panel);
      boolean full = (panel + 1) * LANES <= fold.complexHarmonics();
      shapes[panel] = full && panel > 0 ? shapes[0] : new Shape(this, panel);
    }
  }

  /** They include the part of a cosine series' turn that differs from lane to lane. */
  private double[] twists(int panel) {
    double[] table = new double[fold.columns() * WIDTH];
    long whole = 4L * fold.rows() * fold.columns();
    for (int lane = 0; lane < Math.min(LANES, fold.harmonics() - panel * LANES); lane++) {
      for (int column = 0; column < fold.columns(); column++) {
        long part =
            fold.harmonic(panel * LANES + lane)
                * (4L * column + (series == SeriesKind.FOURIER ? 0 : 1));
        table[column * WIDTH + lane] = Turns.cos(part, whole);
        table[column * WIDTH + LANES + lane] = Turns.sin(part, whole);
      }
    }
    return table;
  }

  private int firstRow(int panel) {
    return Math.min(panel * WIDTH, fold.rows() - 1);
  }

  @Override
  public void forward(double[] from, double[] to) {
    sweep.run(forward, from, to);
  }

  @Override
  public void inverse(double[] from, double[] to) {
    sweep.run(inverse, from, to);
  }

  private void forwardPanel(int index, double[] from, double[] to, double[][] scratch) {
    Shape shape = shapes[index];
    double[] panel = scratch[0];
    int start = firstRow(index) * fold.columns();
    shape.load.toPanel(from, start, panel);
    Kernels.twist(panel, rowsBefore, twists[index], -1);
    fft.run(panel);
    Kernels.move(analysis, panel, 0, Strip.PANEL, to, start, shape.strip);
    for (RealRow row : shape.realRows) {
      row.fromPanel(panel, to);
    }
  }

  private void inversePanel(int index, double[] from, double[] to, double[][] scratch) {
    Shape shape = shapes[index];
    double[] panel = scratch[0];
    int start = firstRow(index) * fold.columns();
    Kernels.move(synthesis, from, start, shape.strip, panel, 0, Strip.PANEL);
    for (RealRow row : shape.realRows) {
      row.toPanel(from, panel);
    }
    fft.run(panel);
    Kernels.twist(panel, rowsAfter, twists[index], 1);
    shape.store.toLines(panel, to, start);
  }

  @Override
  public int plainIndex(int coefficient) {
    int row = coefficient / fold.columns();
    int complexRows = 2 * fold.complexHarmonics();
    if (row >= complexRows) {
      int place = row - fold.complexHarmonics();
      Shape shape = shapes[place / LANES];
      return shape.realRows[place % LANES - shape.strip.gap()].slot(coefficient);
    }
    int panel = row / WIDTH;
    int lanes = shapes[panel].strip.gap();
    int offset = coefficient - firstRow(panel) * fold.columns();
    int harmonic =
        fold.harmonic(panel * LANES + offset % lanes) + fold.rows() * (offset / lanes / 2);
    return series.slot(harmonic, offset / lanes % 2, fold.rows() * fold.columns());
  }
}
