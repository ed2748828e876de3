package dev.breather.runner.simulation;

import dev.breather.api.Interpolation;
import dev.breather.api.Model;

/** Pads by a space's own interpolation, which takes values to values. */
final class ValuePadding implements Padding {
  private final Mesh coarse;
  private final Interpolation up;
  private final Interpolation down;
  private final double[] buffer;

  ValuePadding(Mesh coarse, Mesh fine) {
    this.coarse = coarse;
    up = coarse.interpolationTo(fine.grid());
    down = fine.interpolationTo(coarse.grid());
    buffer = new double[fine.size()];
  }

  @Override
  public double[] buffer() {
    return buffer;
  }

  @Override
  public void pad(double[] q, double[] values, double[] scratch) {
    System.arraycopy(q, 0, scratch, 0, q.length);
    coarse.toValues(scratch);
    up.apply(scratch, values);
  }

  @Override
  public void cut(double[] values, double[] out) {
    down.apply(values, out);
    coarse.toCoefficients(out);
  }

  @Override
  public void force(Model model, double[] q, double t, double[] out) {
    pad(q, buffer, out);
    model.force(buffer, 0, buffer.length, t);
    cut(buffer, out);
  }
}
