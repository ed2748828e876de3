package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import dev.breather.api.Model;

/**
 * The first stage of a {@link Fold}: the real DFT of each column. Harmonic k of column c is turned
 * back by kc/n of a turn. Between walls, the line is in the order of {@link SeriesKind#point}, and
 * the part of the series' own turn that depends on k is added.
 */
final class TwistStage {
  /** Some columns, which fill one panel. */
  private static final class Batch {
    final int first;
    final int size;
    final double[] twists;
    final int[] rows;
    final SineSigns signs;

    Batch(SeriesKind kind, Fold fold, PanelFft fft, int number) {
      Batches batches = new Batches(fold.columns());
      first = batches.first(number);
      size = batches.size(number);
      rows = new int[4 * fold.harmonics()];
      twists = new double[2 * WIDTH * fold.harmonics()];
      for (int k = 0; k < fold.harmonics(); k++) {
        rows[4 * k] = fft.place(k);
        rows[4 * k + 1] = fft.place(-k);
        rows[4 * k + 2] = fold.foldedPlace(fold.place(k), 2 * number);
        rows[4 * k + 3] =
            fold.foldedPlace(fold.place(k), size == LANES ? 2 * number : 2 * number + 1);
        for (int lane = 0; lane < WIDTH; lane++) {
          long part = kind.quarterSteps(column(lane));
          int cos = (2 * k + lane / LANES) * WIDTH + (lane % LANES);
          twists[cos] = Turns.cos(k * part, 4L * fold.points());
          twists[cos + LANES] = Turns.sin(k * part, 4L * fold.points());
        }
      }
      signs = new SineSigns(kind, 2 * fold.rows(), place -> point(kind, fold, place));
    }

    private int column(int lane) {
      return first + Batches.lineOfLane(lane, size);
    }

    /** The point of the line whose value has this place in the panel. */
    int point(SeriesKind kind, Fold fold, int place) {
      return kind.point(place / WIDTH * fold.columns() + column(place % WIDTH), fold.points());
    }
  }

  private static final double[] NONE = {};

  private final int rows;
  private final PanelFft fft;
  private final Panel folded;
  private final Batch[] batches;
  private final Gather[] gathers;
  private final PanelLoop sweep;
  private final PanelLoop.Action forward = this::forwardPanel;
  private final PanelLoop.Action inverse = this::inversePanel;
  private final PanelLoop.Action fused = this::fusedPanel;
  private Model model = (u, from, to, t) -> {};
  private double time;

  TwistStage(SeriesKind kind, Fold fold, Panel folded, KernelsAndThreads crew) {
    this.folded = folded;
    rows = fold.rows();
    fft = new PanelFft(rows, row -> row);
    batches = new Batch[new Batches(fold.columns()).count()];
    gathers = new Gather[batches.length];
    for (int i = 0; i < batches.length; i++) {
      Batch batch = new Batch(kind, fold, fft, i);
      batches[i] = batch;
      gathers[i] =
          kind == SeriesKind.FOURIER
              ? new Gather.Vectors(2 * rows, vector -> batch.point(kind, fold, vector * LANES))
              : new Gather.Points(0, rows * WIDTH, place -> batch.point(kind, fold, place));
    }
    sweep = new PanelLoop(batches.length, rows, crew);
  }

  void forward(double[] values) {
    sweep.run(forward, values, NONE);
  }

  void inverse(double[] values) {
    sweep.run(inverse, NONE, values);
  }

  /** The inverse, a homogeneous force and the forward stage. */
  void applyHomogeneous(Model force, double t) {
    model = force;
    time = t;
    sweep.run(fused, NONE, NONE);
  }

  private void forwardPanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    gathers[index].load(kernels, from, panel);
    analyse(kernels, batches[index], panel);
  }

  private void inversePanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    synthesise(kernels, batches[index], panel);
    gathers[index].store(kernels, panel, to);
  }

  /** Every lane holds values of the grid, so the force meets none at which it may be undefined. */
  private void fusedPanel(Kernels kernels, int index, double[] from, double[] to, Panel panel) {
    synthesise(kernels, batches[index], panel);
    model.force(panel.data, panel.origin, panel.origin + rows * WIDTH, time);
    analyse(kernels, batches[index], panel);
  }

  private void analyse(Kernels kernels, Batch batch, Panel panel) {
    batch.signs.apply(kernels, panel);
    fft.toHarmonics(kernels, panel);
    kernels.separateTwisted(batch.rows, batch.twists, panel, folded.data, folded.origin);
  }

  private void synthesise(Kernels kernels, Batch batch, Panel panel) {
    kernels.joinTwisted(batch.rows, batch.twists, panel, folded.data, folded.origin);
    fft.toValues(kernels, panel);
    batch.signs.apply(kernels, panel);
  }
}
