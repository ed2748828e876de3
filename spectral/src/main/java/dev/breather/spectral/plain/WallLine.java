package dev.breather.spectral.plain;

import dev.breather.api.Axis;
import java.util.function.Supplier;
import org.jtransforms.dct.DoubleDCT_1D;

/**
 * Cosines cos(kπs) for k from 0, or sines sin(kπs) for k from 1, at the centres of the cells, with
 * s from 0 to 1 between the walls. On this grid, a sine series is a cosine series read backwards,
 * with every other value negated.
 */
public final class WallLine implements WaveLine {
  private final Axis axis;
  private final boolean sine;
  private final int points;
  private final LazyPlan<DoubleDCT_1D> dct;

  public WallLine(Axis axis, boolean sine) {
    this.axis = axis;
    this.sine = sine;
    points = axis.points();
    dct = new LazyPlan<>(() -> new DoubleDCT_1D(axis.points()));
  }

  public boolean isSine() {
    return sine;
  }

  @Override
  public int points() {
    return points;
  }

  @Override
  public double coordinate(int point) {
    return axis.lower() + axis.length() * (point + 0.5) / points;
  }

  @Override
  public void forward(double[] line) {
    if (sine) {
      alternate(line);
    }
    dct.get().forward(line, true);
    scale(line, Math.sqrt(1.0 / points), Math.sqrt(2.0 / points));
    if (sine) {
      reverse(line);
    }
  }

  @Override
  public void inverse(double[] line) {
    if (sine) {
      reverse(line);
    }
    scale(line, Math.sqrt(points), Math.sqrt(points / 2.0));
    dct.get().inverse(line, true);
    if (sine) {
      alternate(line);
    }
  }

  /** Between the orthonormal coefficients of JTransforms and amplitudes. */
  private void scale(double[] line, double first, double others) {
    line[0] *= first;
    for (int slot = 1; slot < points; slot++) {
      line[slot] *= others;
    }
  }

  private void alternate(double[] line) {
    for (int j = 1; j < points; j += 2) {
      line[j] = -line[j];
    }
  }

  private void reverse(double[] line) {
    for (int j = 0; j < points / 2; j++) {
      double other = line[points - 1 - j];
      line[points - 1 - j] = line[j];
      line[j] = other;
    }
  }

  @Override
  public double wavenumber(int slot) {
    return Math.PI / axis.length() * mode(slot);
  }

  @Override
  public double weight(int slot) {
    return mode(slot) % points == 0 ? 1 : 0.5;
  }

  @Override
  public int mode(int slot) {
    return sine ? slot + 1 : slot;
  }

  @Override
  public double wave(int slot, double position, int order) {
    return WaveLine.sinusoid(sine, wavenumber(slot), position - axis.lower(), order);
  }

  @Override
  public WallLine withPoints(int count) {
    return new WallLine(new Axis(axis.lower(), axis.upper(), count), sine);
  }

  /** Sines turn into cosines, and cosines into sines. The last sine's slope is 0 at every point. */
  @Override
  public Supplier<LineOperation> derivative() {
    WallLine other = new WallLine(axis, !sine);
    return () ->
        (line, same) -> {
          forward(line);
          for (int slot = 0; slot < points; slot++) {
            line[slot] *= sine ? wavenumber(slot) : -wavenumber(slot);
          }
          System.arraycopy(line, sine ? 0 : 1, line, sine ? 1 : 0, points - 1);
          line[sine ? 0 : points - 1] = 0;
          other.inverse(line);
        };
  }
}
