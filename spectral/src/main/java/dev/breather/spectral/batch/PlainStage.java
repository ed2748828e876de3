package dev.breather.spectral.batch;

import dev.breather.api.Grid;
import dev.breather.api.Workers;
import dev.breather.spectral.plain.LinePass;
import dev.breather.spectral.plain.LineTransform;

/** An axis that has no vector transform, in a grid where others do. */
final class PlainStage implements Stage {
  private final LinePass forward;
  private final LinePass inverse;
  private final Workers workers;

  PlainStage(Grid grid, int axis, LineTransform line, Workers workers) {
    forward = LinePass.transform(grid, axis, line, /* forward= */ true);
    inverse = LinePass.transform(grid, axis, line, /* forward= */ false);
    this.workers = workers;
  }

  @Override
  public void forward(double[] from, double[] to) {
    run(forward, from, to);
  }

  @Override
  public void inverse(double[] from, double[] to) {
    run(inverse, from, to);
  }

  private void run(LinePass pass, double[] from, double[] to) {
    if (from != to) {
      System.arraycopy(from, 0, to, 0, from.length);
    }
    pass.run(to, to, workers);
  }
}
