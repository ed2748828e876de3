package dev.breather.runner.simulation;

import dev.breather.api.Grid;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/** Weights for means over a mesh's box and over its faces. */
final class QuadratureWeights {
  /** So many terms are added one after another. */
  private static final int RUN = 16;

  private final Grid grid;
  private final double[][] ofAxes;

  /** One for each point, or none if they are all equal. */
  private final double[] ofPoints;

  /** Those with which the oscillators keep their energy. They suit what is 0 on fixed walls. */
  static QuadratureWeights ofInnerProduct(Mesh mesh) {
    return new QuadratureWeights(mesh.grid(), mesh.basis()::innerProduct);
  }

  /** Those that suit any smooth function. */
  static QuadratureWeights ofQuadrature(Mesh mesh) {
    return new QuadratureWeights(mesh.grid(), mesh.basis()::quadrature);
  }

  private QuadratureWeights(Grid grid, IntFunction<Optional<double[]>> rule) {
    this.grid = grid;
    ofAxes = new double[grid.dimensions()][];
    boolean even = true;
    for (int axis = 0; axis < ofAxes.length; axis++) {
      Optional<double[]> own = rule.apply(axis);
      ofAxes[axis] = own.orElse(new double[0]);
      even &= own.isEmpty();
    }
    ofPoints = new double[even ? 0 : grid.size()];
    Arrays.fill(ofPoints, 1);
    for (int axis = 0; axis < ofAxes.length && !even; axis++) {
      weigh(axis);
    }
  }

  private void weigh(int axis) {
    int points = grid.axis(axis).points();
    int stride = grid.stride(axis);
    for (int start = 0, index = 0;
        start < ofPoints.length;
        start += stride, index = index + 1 < points ? index + 1 : 0) {
      double share = ofAxes[axis].length == 0 ? 1.0 / points : ofAxes[axis][index];
      for (int j = start; j < start + stride; j++) {
        ofPoints[j] *= share;
      }
    }
  }

  /** A point's share of the face that lies across an axis. */
  double across(int axis, int point) {
    double share = 1;
    for (int other = 0; other < ofAxes.length; other++) {
      if (other != axis) {
        share *=
            ofAxes[other].length == 0
                ? 1.0 / grid.axis(other).points()
                : ofAxes[other][grid.index(other, point)];
      }
    }
    return share;
  }

  boolean isSameAs(QuadratureWeights other) {
    return Arrays.equals(ofPoints, other.ofPoints);
  }

  /** The mean of one field's part of an array. */
  double mean(double[] values, int field) {
    int start = field * grid.size();
    return ofPoints.length == 0
        ? sum(values, start, start + grid.size()) / grid.size()
        : dot(values, start, 0, ofPoints.length);
  }

  /** By halves, so that rounding grows only with the logarithm of the count. */
  static double sum(double[] values, int from, int to) {
    if (to - from > RUN) {
      int middle = (from + to) >>> 1;
      return sum(values, from, middle) + sum(values, middle, to);
    }
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += values[j];
    }
    return sum;
  }

  private double dot(double[] values, int start, int from, int to) {
    if (to - from > RUN) {
      int middle = (from + to) >>> 1;
      return dot(values, start, from, middle) + dot(values, start, middle, to);
    }
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += ofPoints[j] * values[start + j];
    }
    return sum;
  }

  /** The mean of a·b, summed over the fields that the arrays hold. */
  double meanOfProduct(double[] a, double[] b) {
    double sum = 0;
    if (ofPoints.length == 0) {
      for (int j = 0; j < a.length; j++) {
        sum += a[j] * b[j];
      }
      return sum / grid.size();
    }
    for (int start = 0; start < a.length; start += ofPoints.length) {
      for (int j = 0; j < ofPoints.length; j++) {
        sum += ofPoints[j] * a[start + j] * b[start + j];
      }
    }
    return sum;
  }
}
