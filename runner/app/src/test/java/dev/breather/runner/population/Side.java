package dev.breather.runner.population;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** One axis of a grid. Between walls, its transforms are those of the mirrored function. */
record Side(String space, double from, double length, int points, Lobatto walls) {
  Side(String space, double from, double length, int points) {
    this(space, from, length, points, new Lobatto(0, 0));
  }

  boolean polynomial() {
    return space.equals("legendre");
  }

  double share(int j) {
    return polynomial() ? walls.share(points, j) : 1.0 / points;
  }

  double[] curvature(double[] values) {
    return polynomial() ? walls.curvature(values, length) : filter(values, k2 -> -k2);
  }

  boolean periodic() {
    return space.equals("fourier");
  }

  Side withPoints(int count) {
    return new Side(space, from, length, count, walls);
  }

  double coordinate(int j) {
    return polynomial()
        ? from + length * walls.place(points, j)
        : from + (j + (periodic() ? 0 : 0.5)) * length / points;
  }

  double wavenumber(int mode) {
    return (periodic() ? 2 : 1) * Math.PI * mode / length;
  }

  double highestWavenumber() {
    return Math.PI * points / length;
  }

  /** Multiplies each mode by a function of its squared wavenumber. */
  double[] filter(double[] values, DoubleUnaryOperator factor) {
    double[] z = spectrum(values);
    int n = period();
    for (int k = 0; k < n; k++) {
      double mu = wavenumber(Math.min(k, n - k));
      double scale = factor.applyAsDouble(mu * mu);
      z[2 * k] *= scale;
      z[2 * k + 1] *= scale;
    }
    return values(z);
  }

  /** The interpolant of these values, at the points of another grid. */
  double[] resample(double[] values, Side target) {
    if (polynomial()) {
      return walls.resample(values, target.points);
    }
    double[] z = spectrum(values);
    int n = period();
    double[] moved = new double[2 * target.period()];
    double shift = (target.coordinate(0) - from) - (coordinate(0) - from);
    for (int k = -n / 2; k <= n / 2; k++) {
      double share = 2 * Math.abs(k) == n ? 0.5 : 1;
      double cos = share * Math.cos(wavenumber(k) * shift);
      double sin = share * Math.sin(wavenumber(k) * shift);
      int in = 2 * Math.floorMod(k, n);
      int out = 2 * Math.floorMod(k, target.period());
      moved[out] += z[in] * cos - z[in + 1] * sin;
      moved[out + 1] += z[in] * sin + z[in + 1] * cos;
    }
    return target.values(moved);
  }

  private int period() {
    return periodic() ? points : 2 * points;
  }

  private double[] spectrum(double[] values) {
    int n = period();
    double[] z = new double[2 * n];
    double mirror = space.equals("sine") ? -1 : 1;
    for (int j = 0; j < n; j++) {
      z[2 * j] = (j < points ? values[j] : mirror * values[n - 1 - j]) / n;
    }
    return Fourier.transform(z, -1);
  }

  private double[] values(double[] spectrum) {
    double[] z = Fourier.transform(spectrum, 1);
    double[] values = new double[points];
    Arrays.setAll(values, j -> z[2 * j]);
    return values;
  }
}
