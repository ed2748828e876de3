package dev.breather.spectral.plain;

import dev.breather.api.Axis;
import java.util.function.Supplier;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The real Fourier transform of JTransforms. Slots 2k and 2k + 1 belong to cos kx and −sin kx. Slot
 * 1 takes what is left: the Nyquist cosine for an even count, and the last sine for an odd one.
 */
public final class FourierLine implements WaveLine {

  private final Axis axis;
  private final int points;
  private final LazyPlan<DoubleFFT_1D> fft;

  public FourierLine(Axis axis) {
    this.axis = axis;
    points = axis.points();
    fft = new LazyPlan<>(() -> new DoubleFFT_1D(axis.points()));
  }

  @Override
  public int points() {
    return points;
  }

  @Override
  public double coordinate(int point) {
    return coordinate(axis, point);
  }

  public static double coordinate(Axis axis, int point) {
    return axis.lower() + axis.length() * point / axis.points();
  }

  @Override
  public void forward(double[] line) {
    fft.get().realForward(line);
    scale(line, 2.0 / points, 0.5);
  }

  @Override
  public void inverse(double[] line) {
    // Unscaled, JTransforms sums amplitudes for a power of two and doubles them otherwise.
    scale(line, Integer.bitCount(points) == 1 ? 1 : 0.5, 2);
    fft.get().realInverse(line, false);
    if (points == 1) {
      line[0] *= 0.5;
    }
  }

  private void scale(double[] line, double factor, double extraForUnpaired) {
    if (factor != 1) {
      for (int slot = 0; slot < points; slot++) {
        line[slot] *= factor;
      }
    }
    line[0] *= extraForUnpaired;
    if (points % 2 == 0) {
      line[1] *= extraForUnpaired;
    }
  }

  private int harmonic(int slot) {
    return slot == 1 ? points / 2 : slot / 2;
  }

  @Override
  public double wavenumber(int slot) {
    return 2 * Math.PI / axis.length() * harmonic(slot);
  }

  @Override
  public double weight(int slot) {
    return slot == 0 || (slot == 1 && points % 2 == 0) ? 1 : 0.5;
  }

  @Override
  public int mode(int slot) {
    return slot == 1 ? points : slot;
  }

  @Override
  public double wave(int slot, double position, int order) {
    boolean sine = slot == 1 ? points % 2 == 1 : slot % 2 == 1;
    return (sine ? -1 : 1)
        * WaveLine.sinusoid(sine, wavenumber(slot), position - axis.lower(), order);
  }

  @Override
  public FourierLine withPoints(int count) {
    return new FourierLine(new Axis(axis.lower(), axis.upper(), count));
  }

  @Override
  public Supplier<LineOperation> derivative() {
    return () -> (line, same) -> differentiate(line);
  }

  private void differentiate(double[] line) {
    forward(line);
    line[0] = 0;
    if (points % 2 == 0) {
      // The slope of the Nyquist cosine is 0 at every point.
      line[1] = 0;
    }
    for (int cosine = 2; cosine < points; cosine += 2) {
      int sine = cosine + 1 < points ? cosine + 1 : 1;
      double amplitude = line[cosine];
      line[cosine] = -wavenumber(cosine) * line[sine];
      line[sine] = wavenumber(cosine) * amplitude;
    }
    inverse(line);
  }
}
