package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.Arrays;

/**
 * The second stage of a {@link Fold}, from the harmonics of its columns to the line's coefficients.
 */
final class HarmonicStage {
  /**
   * What a panel holds. If its complex harmonics are too few for a vector, their stores run over
   * into the place of a real one, which is written after them.
   */
  private record Shape(int complexLanes, RowMap analysis, RowMap synthesis) {}

  private static final double[] NONE = {};

  private final SeriesKind kind;
  private final Fold fold;
  private final PanelFft fft;
  private final Panel folded;
  private final TileLayout load;
  private final TileLayout store;
  private final Shape[] shapes;
  private final int[] starts;
  private final RealRow[][] realRows;
  private final PanelLoop sweep;
  private final PanelLoop.Action forward = this::forwardPanel;
  private final PanelLoop.Action inverse = this::inversePanel;

  HarmonicStage(SeriesKind kind, Fold fold, Panel folded, KernelsAndThreads crew) {
    this.kind = kind;
    this.fold = fold;
    this.folded = folded;
    fft = new PanelFft(fold.columns(), column -> column);
    load = tiling(fold);
    store = load.reversed();
    shapes = new Shape[fold.panels()];
    starts = new int[shapes.length];
    realRows = new RealRow[shapes.length][];
    for (int panel = 0; panel < shapes.length; panel++) {
      int first = panel * LANES;
      int complex = Math.max(0, Math.min(LANES, fold.complexHarmonics() - first));
      shapes[panel] = panel > 0 && complex == LANES ? shapes[0] : shape(complex);
      starts[panel] = fold.firstCoefficient(first);
      realRows[panel] = new RealRow[Math.min(LANES, fold.harmonics() - first) - complex];
      Arrays.setAll(realRows[panel], i -> new RealRow(kind, fold, fft, first + complex + i));
    }
    sweep = new PanelLoop(shapes.length, fold.columns(), crew);
  }

  private static TileLayout tiling(Fold fold) {
    Batches batches = new Batches(fold.columns());
    int[] corners = new int[4 * fold.strips()];
    for (int i = 0; i < 2 * fold.strips(); i++) {
      int strip = i / 2;
      int column =
          batches.first(strip / 2) + Batches.lineOfLane(strip % 2 * LANES, batches.size(strip / 2));
      corners[2 * i] = fold.foldedPlace(0, strip) + i % 2 * LANES;
      corners[2 * i + 1] = column * WIDTH + i % 2 * LANES;
    }
    return new TileLayout(corners, WIDTH, WIDTH);
  }

  private Shape shape(int lanes) {
    int columns = fold.columns();
    Shape shape = new Shape(lanes, new RowMap(columns), new RowMap(columns));
    for (int j = 0; j < columns; j++) {
      Symmetric matrix = matrix(kind, j, columns);
      int stored = 2 * j * lanes;
      int plus = fft.place(j);
      int minus = fft.place(-j);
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

  void forward(double[] coefficients) {
    sweep.run(forward, NONE, coefficients);
  }

  void inverse(double[] coefficients) {
    sweep.run(inverse, coefficients, NONE);
  }

  private void forwardPanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    kernels.transpose(folded.data, foldedStart(index), panel.data, panel.origin, load);
    fft.toHarmonics(kernels, panel);
    kernels.move(shapes[index].analysis(), panel.data, panel.origin, to, starts[index]);
    for (RealRow row : realRows[index]) {
      row.fromPanel(panel.data, panel.origin, to);
    }
  }

  private void inversePanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    kernels.move(shapes[index].synthesis(), from, starts[index], panel.data, panel.origin);
    for (RealRow row : realRows[index]) {
      row.toPanel(from, panel.data, panel.origin);
    }
    fft.toValues(kernels, panel);
    kernels.transpose(panel.data, panel.origin, folded.data, foldedStart(index), store);
  }

  private int foldedStart(int index) {
    return folded.origin + index * fold.strips() * LANES * WIDTH;
  }

  int plainIndex(int coefficient) {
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
