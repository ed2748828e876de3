package dev.breather.runner.population;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A grid in one or two dimensions. Values are flat, with the last axis varying fastest. */
record Box(List<Side> sides) {
  Side first() {
    return sides.get(0);
  }

  boolean isLine() {
    return sides.size() == 1;
  }

  int size() {
    return first().points() * columns();
  }

  private int columns() {
    return isLine() ? 1 : sides.get(1).points();
  }

  /** The share of a point in a mean. */
  double share(int point) {
    return first().share(point / columns())
        * (isLine() ? 1 : sides.get(1).share(point % columns()));
  }

  double volume() {
    return first().length() * (isLine() ? 1 : sides.get(1).length());
  }

  double highestWavenumber() {
    return Math.hypot(first().highestWavenumber(), isLine() ? 0 : sides.get(1).highestWavenumber());
  }

  Box scaled(double factor) {
    return new Box(
        sides.stream().map(s -> s.withPoints((int) Math.round(s.points() * factor))).toList());
  }

  /** Puts the x and y of a grid point into the arguments of a term. */
  void locate(int point, double[] arguments) {
    arguments[0] = first().coordinate(point / columns());
    arguments[1] = isLine() ? 0 : sides.get(1).coordinate(point % columns());
  }

  double[] sample(String formula, double t) {
    Expression.Term term = Expression.parse(formula);
    double[] values = new double[size()];
    double[] arguments = {0, 0, t, 0};
    for (int j = 0; j < values.length; j++) {
      locate(j, arguments);
      values[j] = term.at(arguments);
    }
    return values;
  }

  double[] laplacian(double[] values) {
    double[] sum = along(values, first().points(), columns(), first()::curvature);
    if (!isLine()) {
      double[] second = along(values, columns(), 1, sides.get(1)::curvature);
      Arrays.setAll(sum, j -> sum[j] + second[j]);
    }
    return sum;
  }

  double[] resample(double[] values, Box target) {
    double[] moved =
        along(values, first().points(), columns(), v -> first().resample(v, target.first()));
    return isLine()
        ? moved
        : along(moved, columns(), 1, v -> sides.get(1).resample(v, target.sides.get(1)));
  }

  /** Applies an operation, which may change the count, to each line of count values. */
  private static double[] along(
      double[] values, int count, int stride, UnaryOperator<double[]> operation) {
    int lines = values.length / count;
    double[] result = new double[0];
    double[] line = new double[count];
    for (int i = 0; i < lines; i++) {
      for (int j = 0; j < count; j++) {
        line[j] = values[(i / stride * count + j) * stride + i % stride];
      }
      double[] changed = operation.apply(line);
      if (i == 0) {
        result = new double[lines * changed.length];
      }
      for (int j = 0; j < changed.length; j++) {
        result[(i / stride * changed.length + j) * stride + i % stride] = changed[j];
      }
    }
    return result;
  }
}
