package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.Arrays;

/**
 * The second stage of a {@link Fold}, from the harmonics of its columns to the line's coefficients.
 * The two arrays differ.
 */
final class HarmonicStage implements Stage {
  /**
   * What a panel holds. If its complex harmonics are too few for a vector, their stores run over
   * into the place of a real one, which is written after them.
   */
  private record Shape(int complexLanes, RowMap analysis, RowMap synthesis) {}

  private final SeriesKind kind;
  private final Fold fold;
  private final PanelFft fft;
  private final Transposition transposition;
  private final Shape[] shapes;
  private final int[] starts;
  private final RealRow[][] realRows;
  private final Sweep sweep;
  private final Sweep.Action forward = this::forwardPanel;
  private final Sweep.Action inverse = this::inversePanel;

  HarmonicStage(SeriesKind kind, Fold fold, Crew crew) {
    this.kind = kind;
    this.fold = fold;
    fft = new PanelFft(fold.columns());
    int[] lineOfLane = new int[WIDTH];
    Arrays.setAll(lineOfLane, lane -> 2 * (lane % LANES) + lane / LANES);
    int[] rowOfColumn = new int[fold.columns()];
    Arrays.setAll(rowOfColumn, fft::scrambledRow);
    transposition = new Transposition(lineOfLane, rowOfColumn);
    shapes = new Shape[fold.panels()];
    starts = new int[shapes.length];
    realRows = new RealRow[shapes.length][];
    for (int panel = 0; panel < shapes.length; panel++) {
      int first = panel * LANES;
      int complex = Math.max(0, Math.min(LANES, fold.complexHarmonics() - first));
      shapes[panel] = panel > 0 && complex == LANES ? shapes[0] : shape(kind, fold, complex);
      starts[panel] = fold.firstCoefficient(first);
      realRows[panel] = new RealRow[Math.min(LANES, fold.harmonics() - first) - complex];
      Arrays.setAll(realRows[panel], i -> new RealRow(kind, fold, first + complex + i));
    }
    sweep = new Sweep(shapes.length, fold.columns(), crew);
  }

  private static Shape shape(SeriesKind kind, Fold fold, int lanes) {
    int columns = fold.columns();
    Shape shape = new Shape(lanes, new RowMap(columns), new RowMap(columns));
    for (int j = 0; j < columns; j++) {
      Symmetric matrix = matrix(kind, j, columns);
      int stored = 2 * j * lanes;
      int plus = j * WIDTH;
      int minus = (columns - j) % columns * WIDTH;
      shape.analysis().add(matrix, 1.0 / fold.points(), plus, plus + LANES, stored, stored + lanes);
      shape.synthesis().add(matrix, 0.5, stored, stored + lanes, minus, minus + LANES);
    }
    return shape;
  }

  /** For row j of a panel. From the middle on, its harmonics are the conjugates of lower ones. */
  static Symmetric matrix(SeriesKind kind, int j, int columns) {
    return kind == SeriesKind.FOURIER && 2 * j >= columns
        ? Symmetric.CONJUGATION
        : kind.matrix(j, columns);
  }

  @Override
  public void forward(double[] from, double[] to) {
    sweep.run(forward, from, to);
  }

  @Override
  public void inverse(double[] from, double[] to) {
    sweep.run(inverse, from, to);
  }

  private void forwardPanel(
      Kernels kernels, int index, double[] from, double[] to, double[] panel) {
    transposition.toPanel(kernels, from, index * WIDTH * fold.columns(), panel);
    fft.fromScrambled(kernels, panel);
    kernels.move(shapes[index].analysis(), panel, 0, to, starts[index]);
    for (RealRow row : realRows[index]) {
      row.fromPanel(panel, to);
    }
  }

  private void inversePanel(
      Kernels kernels, int index, double[] from, double[] to, double[] panel) {
    kernels.move(shapes[index].synthesis(), from, starts[index], panel, 0);
    for (RealRow row : realRows[index]) {
      row.toPanel(from, panel);
    }
    fft.toScrambled(kernels, panel);
    transposition.toLines(kernels, panel, to, index * WIDTH * fold.columns());
  }

  @Override
  public int plainIndex(int coefficient) {
    int row = coefficient / fold.columns();
    if (row >= 2 * fold.complexHarmonics()) {
      int place = row - fold.complexHarmonics();
      int panel = place / LANES;
      return realRows[panel][place % LANES - shapes[panel].complexLanes()].slot(coefficient);
    }
    int panel = row / WIDTH;
    int lanes = shapes[panel].complexLanes();
    int offset = coefficient - starts[panel];
    int harmonic =
        fold.harmonic(panel * LANES + offset % lanes) + fold.rows() * (offset / lanes / 2);
    return kind.slot(harmonic, offset / lanes % 2, fold.points());
  }
}
