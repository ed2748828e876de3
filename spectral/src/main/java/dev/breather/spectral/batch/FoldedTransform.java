package dev.breather.spectral.batch;

import dev.breather.api.Model;

/** The two stages of a {@link Fold}. */
final class FoldedTransform implements Transform {
  private final int points;
  private final KernelsAndThreads crew;
  private final TwistStage columns;
  private final HarmonicStage harmonics;

  /** The line between the stages. */
  private final Panel folded;

  FoldedTransform(SeriesKind kind, Fold fold, KernelsAndThreads crew) {
    this.crew = crew;
    points = fold.points();
    folded = new Panel(fold.foldedRows());
    columns = new TwistStage(kind, fold, folded, crew);
    harmonics = new HarmonicStage(kind, fold, folded, crew);
  }

  @Override
  public void forward(double[] data) {
    prepare();
    columns.forward(data);
    harmonics.forward(data);
  }

  @Override
  public void inverse(double[] coefficients, double[] values) {
    prepare();
    harmonics.inverse(coefficients);
    columns.inverse(values);
  }

  @Override
  public void applyHomogeneous(Model model, double[] q, double t, double[] out) {
    prepare();
    harmonics.inverse(q);
    columns.applyHomogeneous(model, t);
    harmonics.forward(out);
  }

  private void prepare() {
    folded.prepare(crew.kernels().apply(0), points);
  }

  @Override
  public int plainIndex(int coefficient) {
    return harmonics.plainIndex(coefficient);
  }
}
