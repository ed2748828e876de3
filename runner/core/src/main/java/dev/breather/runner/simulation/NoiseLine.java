package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sums the waves along one axis, at a space's own points. The waves follow from the boundary
 * condition alone, so every space with that condition gets the same function.
 *
 * <p>With θ = μ(x − lower), the mode 0 is 1. On a periodic axis the modes m and −m are √2 cos θ and
 * √2 sin θ. Between walls the mode m is one of the two. A grid holds the modes with μ below π over
 * its spacing.
 */
final class NoiseLine implements NoiseWaves {
  private final Axis axis;
  private final Boundary boundary;
  private final double[] coordinates;

  /** The cells in the longest wave. Between walls, it is twice as long as the box. */
  private final int period;

  private final boolean evenlySpaced;
  private final Basis fourier;

  /**
   * For each coefficient of that basis, what it is in the cosine and the sine of its wavenumber.
   */
  private final double[] inCosine;

  private final double[] inSine;

  NoiseLine(Mesh mesh, int index, Environment environment) {
    axis = mesh.grid().axis(index);
    boundary = mesh.discretization().space(index).provider().boundary();
    coordinates = mesh.basis().coordinates(index);
    period = (boundary == Boundary.PERIODIC ? 1 : 2) * axis.points();
    double rounding = 16 * Math.ulp(Math.max(-axis.lower(), axis.upper()));
    evenlySpaced =
        IntStream.range(0, coordinates.length)
            .allMatch(
                j -> Math.abs(coordinates[j] - coordinates[0] - j * axis.spacing()) <= rounding);
    fourier =
        environment
            .registry()
            .trigonometric()
            .basis(Grid.of(new Axis(0, 2 * Math.PI, period)), environment);
    // A basis keeps its order and scale to itself, but shows them in the sums of all cosines and of
    // all sines.
    inCosine = new double[period];
    inCosine[0] = period / 2.0;
    inSine = new double[period];
    long last = (period - 1L) / 2;
    for (int j = 1; j < period; j++) {
      inSine[j] = halfSine(last * j) * halfSine((last + 1) * j) / halfSine(j);
    }
    fourier.toCoefficients(inCosine);
    fourier.toCoefficients(inSine);
  }

  /** sin(πn/period), to full relative accuracy. */
  private double halfSine(long n) {
    long rest = n % period;
    return (n / period % 2 == 0 ? 1 : -1)
        * StrictMath.sin(Math.PI * (double) Math.min(rest, period - rest) / period);
  }

  @Override
  public int mode(int slot) {
    if (boundary != Boundary.PERIODIC) {
      return slot;
    }
    return slot % 2 == 1 ? (slot + 1) / 2 : -slot / 2;
  }

  @Override
  public double wavenumber(int mode) {
    return (boundary == Boundary.PERIODIC ? 2 : 1) * Math.PI / axis.length() * Math.abs(mode);
  }

  @Override
  public void toValues(double[] line) {
    // The Nyquist wave has no partner on the grid, so it stays 0.
    double[] cosines = new double[period / 2 + 1];
    double[] sines = new double[cosines.length];
    for (int slot = 0; slot < line.length; slot++) {
      int mode = mode(slot);
      if (2 * Math.abs(mode) < period) {
        double[] waves = mode < 0 || boundary == Boundary.DIRICHLET ? sines : cosines;
        waves[Math.abs(mode)] = (mode == 0 ? 1 : Math.sqrt(2)) * line[slot];
      }
    }
    if (evenlySpaced) {
      transform(cosines, sines, line);
    } else {
      Arrays.setAll(line, j -> sum(cosines, sines, coordinates[j] - axis.lower()));
    }
  }

  private void transform(double[] cosines, double[] sines, double[] line) {
    double[] data = new double[period];
    double offset = coordinates[0] - axis.lower();
    for (int k = 0; k < period; k++) {
      int m = (int) Math.round(fourier.wavenumber(0, k));
      double cos = StrictMath.cos(wavenumber(m) * offset);
      double sin = StrictMath.sin(wavenumber(m) * offset);
      // The sum of all cosines has half of the constant.
      data[k] =
          (m == 0 ? 2 : 1) * (cosines[m] * cos + sines[m] * sin) * inCosine[k]
              + (sines[m] * cos - cosines[m] * sin) * inSine[k];
    }
    fourier.toValues(data);
    System.arraycopy(data, 0, line, 0, line.length);
  }

  private double sum(double[] cosines, double[] sines, double position) {
    double sum = 0;
    for (int m = 0; m < cosines.length; m++) {
      double angle = wavenumber(m) * position;
      sum += cosines[m] * StrictMath.cos(angle) + sines[m] * StrictMath.sin(angle);
    }
    return sum;
  }
}
