package dev.breather.runner.measure;

import java.util.List;

/**
 * A formula over a short time, as one {@link Chebyshev} series. The series is NaN where the formula
 * is empty.
 *
 * @param doubt how far its values may be from the run's
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Arc(double from, double to, double[] series, double doubt) {
  boolean isEmpty() {
    return Double.isNaN(series[0]);
  }

  double length() {
    return to - from;
  }

  double time(double s) {
    return s == 1 ? to : from + (s + 1) / 2 * length();
  }

  double at(double s) {
    return Chebyshev.value(series, s);
  }

  /** By the time. */
  double slope(double s) {
    return Chebyshev.value(Chebyshev.derivative(series), s) * 2 / length();
  }

  /** Both ends and the extremes, in order. It is monotone between them. */
  List<Double> turningPoints() {
    List<Double> places = Chebyshev.roots(Chebyshev.derivative(series));
    places.add(0, -1.0);
    places.add(1.0);
    return places;
  }

  /** The mean of T_k is 1/(1 − k²) for an even k. */
  double mean() {
    double sum = 0;
    for (int k = 0; k < series.length; k += 2) {
      sum += series[k] / (1 - k * k);
    }
    return sum;
  }

  /** The mean of s times it. That of s·T_k is 1/(4 − k²) for an odd k. */
  double moment() {
    double sum = 0;
    for (int k = 1; k < series.length; k += 2) {
      sum += series[k] / (4 - k * k);
    }
    return sum;
  }
}
